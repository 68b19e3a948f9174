package org.eclipse.cdt.utils.spawner;

import java.util.Properties;

/** Stands in for the one class of CDT's native bundle that a project's settings cannot lack. */
public final class EnvironmentReader {
  private EnvironmentReader() {}

  /** The environment of this process. */
  public static Properties getEnvVars() {
    Properties variables = new Properties();
    variables.putAll(System.getenv());
    return variables;
  }

  /** One variable of it, or null. */
  public static String getEnvVar(String name) {
    return System.getenv(name);
  }
}
