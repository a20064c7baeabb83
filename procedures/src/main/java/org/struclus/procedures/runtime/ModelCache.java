package org.struclus.procedures.runtime;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The models that a server keeps between calls, up to a sum of estimated bytes. The one unused for
 * longest goes first. Whoever takes a model out checks that the store still holds it.
 */
public final class ModelCache {
  private final long capacity;
  private final Map<Key, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  ModelCache(long capacity) {
    this.capacity = capacity;
  }

  /**
   * Returns the part of the cache that a user sees in a database. Users share nothing, because a
   * model is read with the rights of the one who asked for it.
   *
   * @param database an id that a new database of the same name does not have
   */
  Shelf shelf(Object database, String user) {
    return new Shelf(database, user);
  }

  /** One user's models of one database, by the names of their clusterings. */
  public final class Shelf {
    private final Object database;
    private final String user;

    private Shelf(Object database, String user) {
      this.database = database;
      this.user = user;
    }

    /** Returns the most bytes that the whole cache holds. */
    public long capacity() {
      return capacity;
    }

    public <T> Optional<T> get(String name, Class<T> type) {
      return find(new Key(database, user, name, type)).map(type::cast);
    }

    /** Keeps a model in place of any other of its name and class. */
    public void put(String name, Object model, long estimatedBytes) {
      keep(new Key(database, user, name, model.getClass()), new Entry(model, estimatedBytes));
    }

    /** Lets go of every user's models of this name in the database. */
    public void forget(String name) {
      remove(database, name);
    }
  }

  private synchronized Optional<Object> find(Key key) {
    return Optional.ofNullable(entries.get(key)).map(Entry::model);
  }

  private synchronized void keep(Key key, Entry entry) {
    Entry replaced = entries.put(key, entry);
    bytes += entry.bytes() - (replaced == null ? 0 : replaced.bytes());
    for (Iterator<Entry> oldest = entries.values().iterator(); bytes > capacity; oldest.remove()) {
      bytes -= oldest.next().bytes();
    }
  }

  private synchronized void remove(Object database, String name) {
    entries.keySet().removeIf(key -> key.database().equals(database) && key.name().equals(name));
    bytes = entries.values().stream().mapToLong(Entry::bytes).sum();
  }

  private record Key(Object database, String user, String name, Class<?> type) {}

  private record Entry(Object model, long bytes) {}
}
