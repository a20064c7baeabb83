package org.struclus.it.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.util.Collection;
import org.junit.jupiter.api.Test;

class InternalTypesTest {
  private static final String INTERNAL = ProjectCode.ROOT + "annotation.Internal";

  @Test
  void eachPublicTypeIsEitherPromisedOrMarkedInternal() throws IOException {
    Collection<String> promised = PromiseList.read("java.txt").subjects();

    assertThat(ProjectCode.CLASSES.stream().filter(InternalTypesTest::isOffered))
        .extracting(JavaClass::getName)
        .containsExactlyInAnyOrderElementsOf(promised);
  }

  private static boolean isOffered(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(INTERNAL)
        && !type.getPackage().isAnnotatedWith(INTERNAL)
        && type.getEnclosingClass().map(InternalTypesTest::isOffered).orElse(true);
  }
}
