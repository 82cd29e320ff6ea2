package org.ripplegraph.procedures;

import java.util.List;
import org.ripplegraph.procedures.coordination.CoordinationProcedures;
import org.ripplegraph.procedures.coordination.OverlapProcedures;
import org.ripplegraph.procedures.importing.MergeProcedures;
import org.ripplegraph.procedures.influence.CascadeProcedures;
import org.ripplegraph.procedures.influence.InfluenceProcedures;
import org.ripplegraph.procedures.removal.RemovalProcedures;
import org.ripplegraph.procedures.robustness.RobustnessProcedures;
import org.ripplegraph.procedures.sides.SidesFunctions;
import org.ripplegraph.procedures.sides.SidesProcedures;
import org.ripplegraph.procedures.statistics.StatisticsFunctions;
import org.ripplegraph.procedures.story.StoryProcedures;
import org.ripplegraph.procedures.tallies.NameProcedures;
import org.ripplegraph.procedures.tallies.SummaryProcedures;
import org.ripplegraph.procedures.tallies.TallyProcedures;

/** Every class that an embedded database must register. A server finds them in the plugin jar. */
public final class Extensions {
  public static final List<Class<?>> PROCEDURES =
      List.of(
          CascadeProcedures.class,
          InfluenceProcedures.class,
          RobustnessProcedures.class,
          SidesProcedures.class,
          CoordinationProcedures.class,
          OverlapProcedures.class,
          StoryProcedures.class,
          TallyProcedures.class,
          SummaryProcedures.class,
          NameProcedures.class,
          MergeProcedures.class,
          RemovalProcedures.class);
  public static final List<Class<?>> FUNCTIONS =
      List.of(StatisticsFunctions.class, SidesFunctions.class);

  private Extensions() {}
}
