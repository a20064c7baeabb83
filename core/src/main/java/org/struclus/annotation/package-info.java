/** The marks by which the code says what is promised, and what a package may use. */
@Internal
@MayUse
package org.struclus.annotation;
