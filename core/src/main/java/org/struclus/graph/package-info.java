/** Immutable labelled graphs, with their canonical order, rings and features. */
@MayUse(libraries = "it.unimi.dsi.fastutil")
package org.struclus.graph;

import org.struclus.annotation.MayUse;
