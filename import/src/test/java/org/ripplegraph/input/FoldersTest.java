package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.input.source.Sources;

/** Which files a folder stands for. */
class FoldersTest {
  @TempDir Path folder;

  private Path file(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.createFile(folder.resolve(name));
  }

  @Test
  void deepAndLinkedFilesCountAndHiddenOrUnwantedOnesDoNot() throws IOException {
    Path top = folder.resolve(".top");
    Path deep = file(".top/" + "d/".repeat(40) + "a");
    file(".top/.hidden/b");
    file(".top/__MACOSX/c");
    file(".top/store/e");
    Files.createSymbolicLink(top.resolve("link"), file("elsewhere/f").getParent());
    Files.createSymbolicLink(top.resolve(".up"), top);

    assertThat(Sources.files(top, List.of(top.resolve("store"))))
        .containsExactly(deep, top.resolve("link/f"));
  }

  @Test
  void aCircleOfLinksIsNamed() throws IOException {
    Files.createSymbolicLink(file("a/x").resolveSibling("b"), folder.resolve("b"));
    Files.createSymbolicLink(file("b/y").resolveSibling("a"), folder.resolve("a"));

    assertThatThrownBy(() -> Sources.files(folder.resolve("a"), List.of()))
        .hasMessageContaining("in a circle at " + folder.resolve("a/b/a"));
  }
}
