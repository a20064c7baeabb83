package org.struclus.procedures;

import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;
import org.struclus.version.ProjectVersion;

/** Tells which build of the plugin is installed. */
public final class VersionFunction {
  @UserFunction("struclus.version")
  @Description("Returns the version of the StruClus plugin.")
  public String version() {
    return ProjectVersion.TEXT;
  }
}
