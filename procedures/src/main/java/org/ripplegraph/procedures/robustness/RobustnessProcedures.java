package org.ripplegraph.procedures.robustness;

import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.schema.StoreState;

/** How far results depend on the choice of model. */
public class RobustnessProcedures extends ProcedureCall {
  @Procedure(name = "influence.robustness", mode = Mode.READ)
  @Description(
      "The overview's comparisons of influence and reach under every preset and at equal audience,"
          + " with a verdict on each. Writes nothing.")
  public Stream<AcrossModels.CheckRow> robustness(
      @Name(
              value = "config",
              defaultValue = "{}",
              description =
                  "seed (1), and the keys of a model to try beside the presets. The default is the"
                      + " store's.")
          Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("seed"));
    StoreState store = StoreNode.read(tx);
    Model own = store.settings().withSame(Settings.USER_KEYS, keys).model();
    return new AcrossModels(graph(), own, store.sideNames()).checks(keys.seed());
  }

  @Procedure(name = "influence.ranks", mode = Mode.READ)
  @Description(
      "The most influential users by mean and by total influence, each with their rank under every"
          + " preset. Writes nothing.")
  public Stream<AcrossModels.RankRow> ranks(
      @Name(
              value = "config",
              defaultValue = "{}",
              description =
                  "limit (20), and the keys of the model that picks the users. The default is the"
                      + " store's.")
          Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("limit"));
    int limit = (int) keys.whole("limit", 20, 0, 100_000);
    StoreState store = StoreNode.read(tx);
    return new AcrossModels(graph(), store.settings().with(keys).model(), store.sideNames())
        .ranks(limit);
  }
}
