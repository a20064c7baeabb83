/**
 * Reads assay values, and ranks clusters by them. An {@code Assay} says how a property is to be
 * read, and {@code Activity} compares each cluster with all other measured molecules.
 */
@MayUse(
    packages = {"cluster", "config"},
    libraries = {"it.unimi.dsi.fastutil", "org.apache.commons.math3"})
package org.struclus.activity;

import org.struclus.annotation.MayUse;
