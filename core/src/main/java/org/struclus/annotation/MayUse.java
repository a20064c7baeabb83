package org.struclus.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lists all that a package may use, beside the JDK and annotations. A test enforces it. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PACKAGE)
public @interface MayUse {
  /** Packages of this project, without {@code org.struclus.} and not with those below them. */
  String[] packages() default {};

  /** Packages of other projects, each with those below it. */
  String[] libraries() default {};
}
