package org.ripplegraph.workspace;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Finds ports to listen on. */
public final class Ports {
  private Ports() {}

  /** The port itself, or for 0 any free one. Throws if it is taken. */
  public static int probe(InetAddress address, int wanted) throws IOException {
    try (ServerSocket probe = new ServerSocket(wanted, 1, address)) {
      return probe.getLocalPort();
    }
  }

  /** The port itself if it is free, and else another. */
  static int free(InetAddress address, int wanted) throws IOException {
    try {
      return probe(address, wanted);
    } catch (IOException taken) {
      return probe(address, 0);
    }
  }
}
