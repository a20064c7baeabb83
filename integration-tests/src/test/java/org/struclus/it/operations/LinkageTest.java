package org.struclus.it.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.struclus.it.Harness;

/**
 * The JVM links lazily, so a changed signature fails only on the path that uses it. This resolves
 * all that the jar's constant pools name against the Neo4j of the current run.
 */
class LinkageTest {
  // The tags of the constant pool (JVMS 4.4).
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;

  private final Set<String> resolved = new TreeSet<>();
  private final Set<String> broken = new TreeSet<>();

  @Test
  void everyClassMethodAndFieldThatThePluginNamesExists() throws IOException {
    try (JarFile jar = new JarFile(Harness.JAR.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        // The other modules and the bundled libraries are compiled without Neo4j.
        if (entry.getName().matches("org/struclus/procedures/.*\\.class")) {
          check(new ClassReader(jar.getInputStream(entry)));
        }
      }
    }
    assertThat(broken).isEmpty();
    assertThat(resolved).contains("org/neo4j/graphdb/Transaction.commit()V");
  }

  private void check(ClassReader reader) {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int at = reader.getItem(item);
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      try {
        if (tag == CLASS) {
          load(reader.readUTF8(at, buffer));
        } else if (tag == FIELD || tag == METHOD || tag == INTERFACE_METHOD) {
          String owner = reader.readClass(at, buffer);
          int nameAndType = reader.getItem(reader.readUnsignedShort(at + 2));
          String member =
              reader.readUTF8(nameAndType, buffer) + reader.readUTF8(nameAndType + 2, buffer);
          if (!owner.startsWith("java/") && !owner.startsWith("[")) {
            (has(load(owner), tag, member) ? resolved : broken).add(owner + "." + member);
          }
        }
      } catch (ClassNotFoundException | LinkageError e) {
        broken.add(reader.getClassName() + ": " + e);
      }
    }
    try {
      checkImplemented(load(reader.getClassName()));
    } catch (ClassNotFoundException | LinkageError e) {
      broken.add(reader.getClassName() + ": " + e);
    }
  }

  /** Neo4j may have added a method to an interface that we implement. */
  private void checkImplemented(Class<?> ours) {
    if (!Modifier.isAbstract(ours.getModifiers())) {
      Stream.of(ours.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> broken.add(ours.getName() + " lacks " + method));
    }
  }

  private static boolean has(Class<?> owner, int tag, String member) {
    if (tag != FIELD && owner.isInterface() != (tag == INTERFACE_METHOD)) {
      return false;
    }
    boolean ours = owner.getName().startsWith("org.struclus.");
    List<Class<?>> declarers =
        member.startsWith("<init>") ? List.of(owner) : ancestry(owner).distinct().toList();
    List<String> members = new ArrayList<>();
    for (Class<?> type : declarers) {
      for (var field : type.getDeclaredFields()) {
        if (ours || isOpen(field.getModifiers())) {
          members.add(field.getName() + Type.getDescriptor(field.getType()));
        }
      }
      for (Method method : type.getDeclaredMethods()) {
        if (ours || isOpen(method.getModifiers())) {
          members.add(method.getName() + Type.getMethodDescriptor(method));
        }
      }
      for (var constructor : type.getDeclaredConstructors()) {
        if (ours || isOpen(constructor.getModifiers())) {
          members.add("<init>" + Type.getConstructorDescriptor(constructor));
        }
      }
    }
    return members.contains(member);
  }

  private static boolean isOpen(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<Class<?>> ancestry(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(
        Stream.of(type, Object.class),
        parents.filter(Objects::nonNull).flatMap(LinkageTest::ancestry));
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name.replace('/', '.'), false, LinkageTest.class.getClassLoader());
  }
}
