package org.ripplegraph.procedures;

import java.util.List;

/** Every class that an embedded database must register. A server finds them in the plugin jar. */
public final class Extensions {
  public static final List<Class<?>> PROCEDURES =
      List.of(
          CascadeProcedures.class,
          AllProcedure.class,
          GroupProcedures.class,
          RobustnessProcedures.class,
          MapProcedure.class,
          SplitProcedure.class,
          PlaceProcedure.class,
          CoordinationProcedures.class,
          OverlapProcedures.class,
          MergeProcedures.class,
          RepairProcedure.class);
  public static final Class<?> FUNCTIONS = StatisticsFunctions.class;

  private Extensions() {}
}
