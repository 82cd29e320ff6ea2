package org.ripplegraph.core.sides;

/** An account by its id, its screen name in lower case, or both; what it lacks is empty. */
public record Seed(String id, String name, String side) {
  public String label() {
    return name.isEmpty() ? id : "@" + name;
  }
}
