package org.struclus.procedures.search;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.kernel.api.KernelTransaction;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;

/** Asks by reflection what a user may read, since the questions have other names after 5.26. */
final class ReadRights {
  private static final List<Term> PROPERTIES =
      List.of(
          Term.ID,
          Term.DATASET,
          Term.SMILES,
          Term.PART_PROPERTY,
          Term.LINK_PROPERTY,
          Term.CHARGE,
          Term.HYDROGENS,
          Term.AROMATIC);
  private static final Map<String, Method> QUESTIONS =
      Arrays.stream(AccessMode.class.getMethods())
          .collect(
              Collectors.toUnmodifiableMap(
                  Method::getName,
                  method -> method,
                  (a, b) -> a.getParameterCount() <= b.getParameterCount() ? a : b));
  private static final String MATCHING_NODES = "allowsTraverseAndReadAllMatchingNodeProperties";

  private ReadRights() {}

  /**
   * Returns whether the user surely reads all that the index has read. If in doubt, it does not.
   */
  static boolean coverIndex(KernelTransaction transaction, SchemaMapping mapping) {
    AccessMode mode = transaction.securityContext().mode();
    if (!mode.allowsTraverseAllLabels() || !mode.allowsTraverseAllRelTypes()) {
      return false;
    }
    TokenRead tokens = transaction.tokenRead();
    int[] keys =
        PROPERTIES.stream()
            .mapToInt(term -> tokens.propertyKey(mapping.name(term)))
            .filter(key -> key >= 0)
            .toArray();
    if (QUESTIONS.containsKey(MATCHING_NODES)) {
      int[] labels = IntStream.range(0, tokens.labelCount()).toArray();
      int[] types = IntStream.range(0, tokens.relationshipTypeCount()).toArray();
      return says(true, mode, MATCHING_NODES, labels, keys)
          && says(true, mode, "allowsTraverseAndReadAllMatchingRelProperties", types, keys);
    }
    return says(false, mode, "hasTraversePropertyRules")
        && says(false, mode, "hasPropertyReadRules")
        && Arrays.stream(keys)
            .allMatch(
                key ->
                    says(true, mode, "allowsReadPropertyAllLabels", key)
                        && says(true, mode, "allowsReadPropertyAllRelTypes", key));
  }

  private static boolean says(boolean answer, AccessMode mode, String question, Object... about) {
    Method method = QUESTIONS.get(question);
    try {
      return method != null && Boolean.valueOf(answer).equals(method.invoke(mode, about));
    } catch (ReflectiveOperationException | IllegalArgumentException otherVersion) {
      return false;
    }
  }
}
