package org.ripplegraph.workspace;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** Linux's C library keeps what a closed database has freed, so a server would grow with each. */
final class FreedMemory {
  private FreedMemory() {}

  static void giveBack() {
    try {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "systemTrimNativeHeap",
              new Object[0],
              new String[0]);
    } catch (JMException e) {
      // Other systems have neither the command nor the need.
    }
  }
}
