/**
 * Holds the product to what its releases promised. The lists are in {@code resources/promises}, and
 * {@link org.struclus.it.contract.PromiseList} gives their form.
 *
 * <p>It may use the harness, the script and the built modules, and names no internal class.
 */
package org.struclus.it.contract;
