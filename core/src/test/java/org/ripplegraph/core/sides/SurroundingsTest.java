package org.ripplegraph.core.sides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurroundingsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 40, 256, 257, 3000})
  void aUserSeesWhatThoseBeforeThemHaveJustBecome(int users) {
    Random random = new Random(users);
    int[] retweeters = random.ints(3L * users, -1, users).toArray();
    int[] authors = random.doubles(3L * users).mapToInt(x -> (int) (x * x * x * users)).toArray();
    Network network = Network.of(users, retweeters, authors);
    Surroundings around = new Surroundings(network);
    float[] values = new float[users];
    for (int sweep = 0; sweep < 2; sweep++) {
      for (int user = 0; user < users; user++) {
        assertThat(around.of(user, values)).isCloseTo(network.around(user, values), within(1e-9));
        values[user] = (float) random.nextGaussian();
      }
    }
  }
}
