package org.struclus.procedures.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelCacheTest {
  private final ModelCache cache = new ModelCache(100);
  private final ModelCache.Shelf shelf = cache.shelf("database", "user");

  @Test
  void theModelUnusedForLongestMakesRoom() {
    shelf.put("a", "a", 40);
    shelf.put("b", "b", 40);
    assertThat(shelf.get("a", String.class)).contains("a");
    shelf.put("c", "c", 40);
    assertThat(kept()).containsExactly("a", "c");
  }

  @Test
  void replacedAndForgottenModelsGiveTheirBytesBack() {
    shelf.put("a", "old", 60);
    shelf.put("a", "a", 30);
    shelf.put("b", "b", 70);
    assertThat(kept()).containsExactly("a", "b");
    shelf.forget("b");
    shelf.put("c", "c", 70);
    assertThat(kept()).containsExactly("a", "c");
  }

  @Test
  void usersAndDatabasesShareTheBoundButNoModel() {
    ModelCache.Shelf otherUser = cache.shelf("database", "other");
    ModelCache.Shelf otherDatabase = cache.shelf("other", "user");
    shelf.put("a", "a", 40);
    assertThat(otherUser.get("a", String.class)).isEmpty();
    assertThat(otherDatabase.get("a", String.class)).isEmpty();

    otherUser.put("a", "of the other user", 40);
    otherDatabase.put("a", "of the other database", 40);
    assertThat(kept()).isEmpty();

    shelf.forget("a");
    assertThat(otherUser.get("a", String.class)).isEmpty();
    assertThat(otherDatabase.get("a", String.class)).contains("of the other database");
  }

  private List<String> kept() {
    return Stream.of("a", "b", "c")
        .flatMap(name -> shelf.get(name, String.class).stream())
        .toList();
  }
}
