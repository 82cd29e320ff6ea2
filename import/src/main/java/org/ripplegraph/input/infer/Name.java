package org.ripplegraph.input.infer;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column's name suggests, in several languages. It is one piece of evidence.
 *
 * @param ofAccount whether it is about an account, and not a post
 */
record Name(Subject subject, boolean ofAccount, Aspect aspect) {
  /** Which post the column is about. */
  enum Subject {
    RETWEETED(
        "re_?tweet|repost|reblog|reshare|retuit|_rt(?:id)?_|_boost(?:ed)?_|_shared_|转发|轉發|リツイート|리트윗|ретвит|репост"),
    QUOTED("quot|引用|цитат|citad|zitiert"),
    REPLIED("repl(?:y|ied)|respuesta|resposta|reponse|antwort|回复|返信|ответ"),
    /** Some other post, or else this one: original_text may be either's. */
    LINKED("_orig|_source_|_ref(?:erenced?)?_|parent|_root_|_target_|or_quote|原"),
    /** Something that is no post. */
    OTHER(
        "mention|media|photo|video|image|place|_geo|conversation|thread|_card|_poll|tagged|edit_|_by_(?=.)|viewer|current_user|艾特"),
    /** The row's own, in so many words. */
    POST(
        "tweet|_post(?:id)?_|status|_toot|message|_item_|_content_id|publica|beitrag|微博|帖|ツイート|投稿|твит|пост"),
    UNSAID("");

    private final Pattern words;

    Subject(String words) {
      this.words = Pattern.compile(words);
    }
  }

  /** What it says of its subject. The first that fits counts. */
  enum Aspect {
    FOLLOWERS(
        "follower|subscriber|_fans_|audience|seguidor|abonne|obserwuj|takipci|volgers|粉丝|粉絲|フォロワー|팔로워|подписчик"),
    FOLLOWING("following|friends|_follows_|siguiendo|seguindo|关注"),
    STATUSES("statuses|total_?tweets|(?:user|author).*_(?:tweet|post)s?_(?:count_)?$|_posts_count"),
    FAVOURITES("total_?favs|(?:user|author).*(?:favou?rites|likes)"),
    LISTED("listed|totalisted"),
    COUNT(
        "(?<!ac)count|_(?:n|num|number|total)_|(?:tweet|post|blog|share|like|view|quote|replie|favorite|comment)s_|数|數"),
    HASHTAGS("hashtag|话题|ハッシュタグ|хе?э?ште?э?г"),
    /** When the row was written down, and not the post. */
    COLLECTED("collect|crawl|scrap|retriev|fetch|updat|insert|frozen|_seen_|indexed|probe|采集|爬取"),
    JOINED("join|regist|注册"),
    TIME(
        "time(?!_?zone|line)|(?<!candi|man)date|creat(?!or)|_posted_(?:at|on)|^_posted_$|publish(?!er)|_when_|_sent_|epoch|_utc_|_(?:ts|at|day|hour)_|fecha|datum|zeit|_hora_|heure|tarih|时间|時間|日期|日時|날짜|дата|время"),
    HANDLE(
        "screen_?name|user_?name|handle|short_?name|nick|login|acct|benutzername|nombre_(?:de_)?usuario|昵称|用户名|ユーザー名"),
    ID(
        "_(?:id|idstr|key|uid|mid|uri|did|guid|nr|of|from|to)_(?:str_)?$|^_id_|(?:tweet|user|post|status|author|message|account|rt)id_|编号|_ид_"),
    DESCRIPTION("_bio|biograph|简介|(?:user|author|account|profile).*description"),
    TEXT(
        "text|content|body|caption|_words_|testo|inhalt|contenu|contenido|conteudo|metin|正文|内容|本文|текст|^_(?:tweet|post|message|status|toot|mensaje|nachricht|твит)_$"),
    NAME("name|nombre"),
    LABEL(
        "countr|city|location|region|_state_|_lang|keyword|query|topic|label|categor|sentiment|device|_app_|client|party|domain|colou?r|time_?zone"),
    KIND("_(?:type|kind|relation(?:ship)?)_$|_(?:is|was)_|^_is(?:re|rt)"),
    UNSAID("");

    private final Pattern words;

    Aspect(String words) {
      this.words = Pattern.compile(words);
    }
  }

  private static final Pattern ACCOUNT =
      Pattern.compile(
          "user|author|account|poster|retweeter|_who_|^_by_|_uid_|_did_|owner|creator|sender|profile|usuario"
              + "|_autor|auteur|utilisateur|nutzer|utente|kullan|用户|用戶|作者|博主|ユーザー|пользовател|автор");
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=[a-z])(?=\\P{ASCII})|(?<=\\P{ASCII})(?=[a-z]{2})");
  private static final Pattern ONLY_AN_ID =
      Pattern.compile("_+(?:id|id_?str|key|nr|uri|guid|mid|编号)_+");

  static Name of(String written) {
    String words = words(written);
    String aboutPosts =
        words.replaceAll("retweeter|reposter|^_(?:posted|created|written)_by", "_user");
    List<Subject> subjects =
        Stream.of(Subject.values()).filter(each -> each.words.matcher(aboutPosts).find()).toList();
    long links = subjects.stream().filter(each -> each.compareTo(Subject.LINKED) < 0).count();
    Subject subject =
        words.contains("or_quote")
            ? Subject.LINKED
            : links > 1 || subjects.contains(Subject.OTHER) ? Subject.OTHER : subjects.get(0);
    Aspect aspect =
        Stream.of(Aspect.values())
            .filter(each -> each.words.matcher(words).find())
            .findFirst()
            .orElse(Aspect.UNSAID);
    return new Name(subject, ACCOUNT.matcher(aboutPosts).find(), aspect);
  }

  /** In lower case, without accents, and with an underscore on either side of each. */
  private static String words(String written) {
    String name = written.substring(0, Math.min(written.length(), 200));
    String plain =
        Normalizer.normalize(
            Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("(?<=[A-Za-z])\\p{M}", ""),
            Normalizer.Form.NFC);
    return WORD_BREAK.matcher("_" + plain + "_").replaceAll("_").toLowerCase(Locale.ROOT);
  }

  /** Whether a name's last step is "id" or the like, with no word on whose. */
  static boolean isOnlyAnId(String written) {
    return ONLY_AN_ID.matcher(words(written.substring(written.lastIndexOf('.') + 1))).matches();
  }

  /** Whether a name says "the author", and not something about the author. */
  static boolean isOnlyAnAccount(String written) {
    String rest =
        words(written)
            .replaceAll("_(?:posted|created|written|post|tweet|original|from|the|by)(?=_)", "");
    return rest.length() < 2
        || (rest.indexOf('_', 1) == rest.length() - 1 && ACCOUNT.matcher(rest).find());
  }

  boolean isOwn() {
    return subject == Subject.POST || subject == Subject.UNSAID;
  }

  /** Also of a name that may as well be about the post which this one refers to. */
  boolean mayBeOwn() {
    return isOwn() || subject == Subject.LINKED;
  }

  /** Whether it names this aspect or none. */
  boolean allows(Aspect wanted) {
    return aspect == wanted || aspect == Aspect.UNSAID;
  }
}
