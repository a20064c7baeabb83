package org.struclus.report;

import java.time.ZonedDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.labelling.Labelling;

/**
 * What a page says of the run, and needs to draw its patterns. What is null is not shown.
 *
 * @param coverage the mean of all members that are not noise
 * @param skipped the records that the run could not read
 * @param settings the configuration, in the order in which it is listed
 */
public record RunFacts(
    String name,
    @Nullable String dataset,
    @Nullable ZonedDateTime createdAt,
    @Nullable Double coverage,
    long skipped,
    Map<String, Object> settings,
    Labelling labelling,
    boolean ringMarks) {}
