package org.struclus.export;

import java.io.Flushable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the members of a clustering, one at a time, with a value or null for each column. */
public interface MemberRows extends Flushable {
  void write(List<? extends @Nullable Object> values) throws IOException;
}
