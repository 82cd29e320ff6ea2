package org.ripplegraph.input.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.infer.Sample;
import org.ripplegraph.input.json.Flat;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.table.Spellings;
import org.ripplegraph.input.table.Table;

/** Reads one file's JSON objects as rows, by the layout that each one's fields match. */
public final class ObjectRows {
  /** Objects with optional fields come in many shapes, and some in a new one each time. */
  private static final int MAX_SHAPES = 2000;

  /** Of a known tool's objects, only the ids and the times are looked at. */
  private static final int ENOUGH_TO_CHECK = 300;

  private record Waiting(long line, Flat object) {}

  private final Binder binder;
  private final Spellings spellings;
  private final Audit audit;
  private final String plain;
  private final GroupedRows groups;
  private final Map<List<String>, Consumer<Row>> readers = new HashMap<>();
  private final Map<List<String>, LinkedRows> amenders = new HashMap<>();
  private final List<Waiting> waiting = new ArrayList<>();
  private Binding binding;
  private List<String> paths;

  /** {@code plain} is what to call a layout that no tool is known for. */
  public ObjectRows(Binder binder, Spellings spellings, Audit audit, String plain) {
    this.binder = binder;
    this.spellings = spellings;
    this.audit = audit;
    this.plain = plain;
    groups = new GroupedRows(audit);
    binding = binder.byNames();
    paths = binding.paths();
  }

  /** Looks at the file's first objects, before any is read. {@code stem} is the file's name. */
  public void learn(String stem, Iterator<Flat> objects) {
    Sample sample = new Sample(stem);
    List<String> asked = binder.paths();
    int wanted = Table.SAMPLE_ROWS;
    for (int taken = 0; taken < wanted && objects.hasNext() && sample.hasRoom(); taken++) {
      Flat object = objects.next().withFirstOfLists().reaching(asked);
      if (taken == 0 && !binder.bind(new Header(object.names())).layout().isPlain()) {
        wanted = ENOUGH_TO_CHECK;
      }
      sample.add(object.names(), object.cells());
    }
    binding = binder.learn(sample, spellings, audit);
    paths = binding.paths();
  }

  /** Why an object is not a tweet; null if it is one. */
  public @Nullable String faultOf(Flat object) {
    Header header = new Header(object.names());
    binder.saw(header);
    Columns columns = binding.bind(header);
    // An account, too, has an id, a name and a time.
    boolean onlyAnAccount =
        !columns.holdsAccounts()
            && Stream.of(Field.TEXT, Field.USER_ID, Field.RETWEET_OF, Field.CASCADE_ID)
                .noneMatch(columns::has)
            && columns.of(Field.TWEET_ID).name().startsWith("id")
            && !columns.of(Field.SCREEN_NAME).name().contains(".");
    return columns.usable() && !columns.isOneCascade() && !onlyAnAccount
        ? null
        : "with the fields "
            + BadRecord.quote(String.join(", ", object.names()))
            + "; "
            + columns.lacking();
  }

  public void read(long line, Flat object) {
    read(line, object.reaching(paths), true);
  }

  private void read(long line, Flat object, boolean mayWait) {
    try {
      cached(readers, object, () -> reader(object))
          .accept(new Row(object.cells(), line, spellings));
    } catch (BadRecord e) {
      if (mayWait && e.isAmbiguous() && !spellings.knowsDateOrder()) {
        waiting.add(new Waiting(line, object));
      } else {
        audit.reject(line, e);
      }
    }
  }

  private Consumer<Row> reader(Flat object) {
    String fault = faultOf(object);
    if (fault != null) {
      return row -> {
        throw new BadRecord("not a tweet, post or notice of any known format: an object " + fault);
      };
    }
    Columns columns = binding.bind(new Header(object.names()));
    return new BoundRows(columns, columns.format(plain), groups, audit)::read;
  }

  /** Gives a tweet of a known format what {@code --column} names in its object, and audits it. */
  public void amend(long line, FileFormat format, Item.Post post, Flat whole) {
    Flat object = whole.reaching(paths);
    LinkedRows rows =
        cached(
            amenders,
            object,
            () -> {
              Header header = new Header(object.names());
              binder.saw(header);
              return new LinkedRows(binder.bindPlain(header), audit);
            });
    try {
      audit.accept(line, format, rows.amended(new Row(object.cells(), line, spellings), post));
    } catch (BadRecord e) {
      audit.reject(line, e);
    }
  }

  private static <T> T cached(Map<List<String>, T> cache, Flat object, Supplier<T> make) {
    if (cache.size() == MAX_SHAPES) {
      cache.clear();
    }
    return cache.computeIfAbsent(object.names(), names -> make.get());
  }

  /** Reads the objects whose dates a later one has settled, and those that form cascades. */
  public void finish() {
    waiting.forEach(next -> read(next.line, next.object, false));
    groups.finish(new FileFormat(plain, false, true));
  }
}
