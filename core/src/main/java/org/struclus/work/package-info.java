/** Runs numbered tasks on a caller's threads. */
@MayUse
package org.struclus.work;

import org.struclus.annotation.MayUse;
