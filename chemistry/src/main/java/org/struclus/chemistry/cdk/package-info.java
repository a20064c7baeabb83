/** What the other chemistry packages need around CDK's atom containers. */
@Internal
@MayUse(packages = "chemistry", libraries = "org.openscience.cdk")
package org.struclus.chemistry.cdk;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
