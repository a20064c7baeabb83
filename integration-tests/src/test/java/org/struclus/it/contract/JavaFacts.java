package org.struclus.it.contract;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a program outside a type's package can use of it. */
final class JavaFacts {
  private final Set<String> facts = new TreeSet<>();

  private JavaFacts() {}

  /** Returns nothing for a type that is missing or hidden. */
  static Set<String> of(String binaryName) {
    JavaFacts found = new JavaFacts();
    try {
      Class<?> type = LibraryLoader.load(binaryName);
      if (isVisible(type)) {
        found.addType(type);
        found.addMembers(type);
      }
    } catch (ClassNotFoundException missing) {
      return Set.of();
    }
    return found.facts;
  }

  private void addType(Class<?> type) {
    add(kind(type) + " " + typeParameters(type.getTypeParameters()));
    LibraryLoader.modulesOf(type).forEach(module -> add("in module " + module));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      // The methods that a subtype has to write.
      add(
          PromiseList.needsOnly(
              Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(method -> method.getName() + "/" + method.getParameterCount())));
    }
    // The constructor's signature does not change when two components of one type swap.
    RecordComponent[] components = type.getRecordComponents();
    for (int i = 0; components != null && i < components.length; i++) {
      add("component " + (i + 1) + " " + components[i].getName());
    }
    Stream.of(type.getDeclaredConstructors())
        .filter(JavaFacts::isVisible)
        .forEach(constructor -> add(signature(constructor, "new")));
  }

  /** Includes what is inherited from our own types, so a member may move up. */
  private void addMembers(Class<?> type) {
    Stream.of(type.getDeclaredFields()).filter(JavaFacts::isVisible).forEach(this::addField);
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method)) {
        add(signature(method, name(method.getGenericReturnType()) + " " + method.getName()));
      }
    }
    Stream.concat(Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != null && !parent.equals(Object.class))
        .forEach(this::addSupertype);
  }

  private void addSupertype(Type parent) {
    add("subtype of " + name(parent));
    if (parent.getTypeName().startsWith("org.struclus.")) {
      addMembers((Class<?>) (parent instanceof ParameterizedType p ? p.getRawType() : parent));
    }
  }

  private void addField(Field field) {
    if (field.isEnumConstant()) {
      add("constant " + field.getName());
      return;
    }
    int modifiers = field.getModifiers();
    String fact = modifiers(field) + name(field.getGenericType()) + " " + field.getName();
    // Compilers copy such a constant into the programs that use it.
    if (Modifier.isStatic(modifiers)
        && Modifier.isFinal(modifiers)
        && (field.getType().isPrimitive() || field.getType() == String.class)) {
      try {
        field.setAccessible(true);
        fact += " = " + field.get(null);
      } catch (IllegalAccessException e) {
        throw new LinkageError(fact, e);
      }
    }
    add(fact);
  }

  private void add(String fact) {
    facts.add(fact.strip());
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    } else if (type.isEnum()) {
      return "enum";
    } else if (type.isRecord()) {
      return "record";
    }
    int modifiers = type.getModifiers();
    return (Modifier.isAbstract(modifiers) ? "abstract " : "")
        + (type.isMemberClass() && !Modifier.isStatic(modifiers) ? "inner class" : "class");
  }

  private static String signature(Executable code, String head) {
    String checked =
        Stream.of(code.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .map(JavaFacts::name)
            .sorted()
            .collect(joining(", "));
    return modifiers(code)
        + typeParameters(code.getTypeParameters())
        + head
        + Stream.of(code.getGenericParameterTypes())
            .map(JavaFacts::name)
            .collect(joining(", ", "(", ")"))
        + (checked.isEmpty() ? "" : " throws " + checked);
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables).map(JavaFacts::withBounds).collect(joining(", ", "<", "> "));
  }

  private static String withBounds(TypeVariable<?> variable) {
    String bounds = Stream.of(variable.getBounds()).map(JavaFacts::name).collect(joining(" & "));
    return variable.getName() + (bounds.equals("Object") ? "" : " extends " + bounds);
  }

  private static String modifiers(Member member) {
    return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
        + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (!type.isMemberClass() || isVisible(type.getDeclaringClass()));
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }
}
