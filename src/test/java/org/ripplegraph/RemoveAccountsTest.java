package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A removal takes the account that was meant, all of it, and no other. */
class RemoveAccountsTest {
  private static final String HEAD = "tweet_id,user_id,screen_name,time\n";

  @TempDir Path folder;

  private Cli run(Object... arguments) {
    return Cli.ok(Cli.words(arguments), "--store", folder.resolve("store"));
  }

  private List<Object> column(String cypher) {
    return Stores.with(folder.resolve("store"), graph -> Stores.column(graph, cypher));
  }

  private List<Object> accounts() {
    return column("MATCH (u:User|Profile) RETURN u.id");
  }

  @Test
  void anIdIsNeverTakenForANameNorANameForAnId() {
    String innocent =
        """
        1,1,42,1
        2,2,ann,1
        3,3,43,1
        4,4,bea,1
        5,5,,1
        6,1234567890123456700,cy,1
        7,7,i,1
        8,8,di,1
        9,9,44,1
        """;
    String meant =
        """
        20,20,eve,1
        21,,eve,1
        22,22,fay,1
        23,23,gil,1
        24,24,46,1
        25,25,hal,1
        """;
    run(
        "import",
        Stores.write(folder, "tweets.csv", HEAD + innocent + meant + "30,30,x8,1"),
        "--botness",
        Stores.write(folder, "scores.csv", "user_id,botness\n46,0.5"));
    Cli removal =
        run(
            "remove",
            "--yes",
            List.of("--user-id", "42", "--user-id", "ann", "--user-id", "@5", "--user-id", "@Eve"),
            "--users",
            Stores.write(
                folder,
                "plain.txt",
                "43\nx44\nFay\nhttps://x.com/i/user/23\nhttps://x.com/46\n"
                    + "https://twitter.com/intent/user?user_id=25\n"),
            "--users",
            Stores.write(
                folder, "table.csv", "user_id,screen_name\nbea,\n1234567890123456700,zed"));
    assertThat(accounts())
        .containsExactlyInAnyOrder(
            "1", "2", "3", "4", "5", "1234567890123456700", "7", "8", "9", "30");
    assertThat(removal.out()).contains("give @ann", "give @bea");
    assertThat(folder.resolve("store/unmatched-scores.csv")).content().contains("46,");
    Cli.run(
            "remove",
            "--yes",
            "--users",
            Stores.write(folder, "two.txt", "x8\n"),
            "--store",
            folder.resolve("store"))
        .failed(1, "x8", "several accounts", "8", "30");
  }

  @Test
  void aBlueskyProfileGoesWithItsLastPostAndReturnsOnlyWithANewOne() {
    String post =
        "{'did': 'did:plc:%s', 'kind': 'commit', 'time_us': 1780000000000000, 'commit':"
            + " {'operation': '%s', 'collection': 'app.bsky.feed.post', 'rkey': '%s', 'record':"
            + " {'text': 'x'}}}\n";
    String profile = "{'did': 'did:plc:%1$s', 'handle': '%1$s.test', 'followersCount': 70}\n";
    Path collected =
        Stores.write(
            folder,
            "collected.jsonl",
            (post.formatted("ann", "create", "a")
                    + post.formatted("bob", "create", "b1")
                    + post.formatted("bob", "create", "b2")
                    + post.formatted("ann", "delete", "a")
                    + post.formatted("bob", "delete", "b1")
                    + profile.formatted("ann")
                    + profile.formatted("bob")
                    + profile.formatted("quiet"))
                .replace('\'', '"'));
    run("import", collected);
    run("remove", "--deleted", collected, "--yes", "--purge");
    assertThat(accounts()).containsExactlyInAnyOrder("did:plc:bob", "did:plc:quiet");
    run("import", collected);
    assertThat(accounts()).containsExactlyInAnyOrder("did:plc:bob", "did:plc:quiet");
    run(
        "import",
        collected,
        Stores.write(folder, "new.jsonl", post.formatted("ann", "create", "n").replace('\'', '"')));
    assertThat(column("MATCH (:User {screenName: 'ann.test'})-->(t) RETURN t.followers"))
        .containsExactly(70L);
  }

  @Test
  void theMergingProcedureLeavesOutWhatWasRemoved() {
    run("import", Stores.write(folder, "tweets.csv", HEAD + "1,ann,,1\n2,bob,,1\n3,cy,,1"));
    Path notice = Stores.write(folder, "notice.jsonl", "{\"delete\": {\"status\": {\"id\": 2}}}");
    run("remove", "--user-id", "ann", "--deleted", notice, "--yes");
    List<Object> tweets =
        Stores.with(
            folder.resolve("store"),
            graph -> {
              graph.write(
                  """
                  CALL ripplegraph.merge([{id: 'ann', name: 'secret'}, {id: 'bob', name: 'secret'}], [
                    {id: '1', userId: 'ann', createdAt: 1, text: 'secret'},
                    {id: '2', userId: 'bob', createdAt: 1, text: 'secret', hashtags: ['secret']},
                    {id: '4', userId: 'ann', createdAt: 4, text: 'secret'},
                    {id: '5', userId: 'ann', createdAt: 5, retweetOf: '3'},
                    {id: '6', userId: 'cy', createdAt: 6, retweetOf: '1'},
                    {id: '8', createdAt: 1, rebuiltAs: 'stub', rebuiltFrom: '9', rebuiltAt: 9},
                    {id: '9', userId: 'ann', createdAt: 9, retweetOf: '8'}])\
                  """,
                  Map.of());
              graph.write(
                  "CALL ripplegraph.merge([], [{id: '7', userId: 'cy', createdAt: 7, retweetOf:"
                      + " '4'}])",
                  Map.of());
              assertThat(String.join("\n", Stores.dump(graph)))
                  .doesNotContain("secret", "\"ann\"", "\"bob\"");
              return Stores.column(
                  graph, "MATCH (t:Tweet) RETURN t.id + coalesce(t.rebuiltAs, '') ORDER BY t.id");
            });
    assertThat(tweets).containsExactly("1stub", "3", "4stub", "6", "7");
  }

  @Test
  void aWaitingScoreFindsAnAccountThatGoesByNameAndGoesWithIt() {
    String head = "tweet_id,screen_name,time\n";
    run(
        "import",
        Stores.write(folder, "a.csv", head + "1,cy,1"),
        "--botness",
        Stores.write(
            folder, "scores.csv", "user_id,screen_name,botness\n@ann,,0.9\n@bob,,0.8\n,@null,0.7"));
    run("remove", "--user-id", "@bob", "--yes");
    assertThat(folder.resolve("store/unmatched-scores.csv")).content().doesNotContain("bob");
    run("import", Stores.write(folder, "b.csv", head + "2,ann,1"));
    assertThat(column("MATCH (u:User {id: '@ann'}) RETURN u.botness")).containsExactly(0.9);
    assertThat(folder.resolve("store/unmatched-scores.csv"))
        .hasContent("user_id,screen_name,botness,status\n,null,0.7,");
  }
}
