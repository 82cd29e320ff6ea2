package org.ripplegraph.workspace;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * A closed database leaves buffers and classes that only a full collection frees, and Linux's C
 * library then keeps the memory. So a server would grow with each study that it opens.
 */
final class FreedMemory {
  private FreedMemory() {}

  static void giveBack() {
    System.gc();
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
