package org.ripplegraph.procedures.story;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.neo4j.graphdb.schema.AnalyzerProvider;
import org.ripplegraph.core.Foreground;
import org.ripplegraph.core.story.Words;
import org.ripplegraph.schema.Schema;

/**
 * Makes the full-text index hold {@link Words}. Neo4j's own analyzers miss words inside Japanese,
 * Korean and Thai.
 */
public final class WordAnalyzer extends AnalyzerProvider {
  /** How Neo4j names the threads that fill a new index. */
  static final String FILLING = "neo4j.IndexPopulation";

  public WordAnalyzer() {
    super(Schema.WORDS_ANALYZER);
  }

  @Override
  public String description() {
    return "Words without case or accents. Each letter of a script without spaces is a word.";
  }

  @Override
  public Analyzer createAnalyzer() {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(new WordTokenizer());
      }
    };
  }

  private static final class WordTokenizer extends Tokenizer {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private Iterator<String> words = Collections.emptyIterator();

    /**
     * Each thread has its own tokenizer. Searches and writes have theirs too, and must not wait.
     */
    private final Runnable giveWay =
        Thread.currentThread().getName().startsWith(FILLING)
            ? Foreground.PAGES.givingWay()
            : () -> {};

    @Override
    public void reset() throws IOException {
      super.reset();
      giveWay.run();
      StringBuilder text = new StringBuilder();
      char[] part = new char[256];
      for (int length = input.read(part); length >= 0; length = input.read(part)) {
        text.append(part, 0, length);
      }
      words = Words.of(text.toString()).iterator();
    }

    @Override
    public boolean incrementToken() {
      clearAttributes();
      if (!words.hasNext()) {
        return false;
      }
      term.append(words.next());
      return true;
    }
  }
}
