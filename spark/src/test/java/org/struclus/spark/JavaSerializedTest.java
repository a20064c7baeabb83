package org.struclus.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class JavaSerializedTest {
  @Test
  void aValueOfManyChunksComesBackWhole() {
    long[] value = new Random(1).longs(500_000).toArray();
    assertThat(new JavaSerialized<>(value).get()).isNotSameAs(value).isEqualTo(value);
  }
}
