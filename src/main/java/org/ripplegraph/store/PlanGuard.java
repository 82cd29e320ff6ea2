package org.ripplegraph.store;

import java.util.regex.Pattern;
import org.ripplegraph.cypher.QueryFailed;

/**
 * Refuses, from its plan and before it runs, what the READ access mode would still allow: reading
 * files and addresses, and administration.
 */
final class PlanGuard {
  private static final Pattern ADMINISTRATION =
      Pattern.compile(
          "Terminate.*|Show(?:Transactions|Settings|Users|Databases|CurrentUser).*|AdministrationCommand.*");
  private static final Pattern SAFE_PROCEDURE =
      Pattern.compile(
          "(?s)(?:influence|polarization|coordination|ripplegraph|db\\.schema)\\..*|db\\.(?:labels|relationshipTypes|propertyKeys)\\(.*");

  /** A subquery inside an expression is planned apart, and shows only in its operator's details. */
  private static final Pattern NESTED =
      Pattern.compile("(?s).*\\{.*(?:\\bLOAD CSV\\b|\\bCALL [\\w`]).*|.*apoc\\.cypher\\..*");

  private PlanGuard() {}

  /** Checks one operator of a plan. */
  static void check(String operator, String details) {
    if (operator.startsWith("LoadCSV")
        || (details.contains("LOAD CSV") && NESTED.matcher(details).matches())) {
      throw new QueryFailed(
          "LOAD CSV is not allowed here, since it could read any file or address. Neo4j Browser"
              + " allows it.");
    }
    boolean unsafeCall =
        operator.startsWith("ProcedureCall")
            ? !SAFE_PROCEDURE.matcher(details).matches()
            : NESTED.matcher(details).matches();
    if (unsafeCall || ADMINISTRATION.matcher(operator).matches()) {
      throw administration();
    }
  }

  static QueryFailed administration() {
    return new QueryFailed(
        "Only queries of the graph are allowed here: no administration, and no procedures but"
            + " Ripplegraph's and those that list the schema. Neo4j Browser allows more.");
  }

  static QueryFailed tooLarge() {
    return new QueryFailed("One row of the result is too large to show. Return less of it.");
  }
}
