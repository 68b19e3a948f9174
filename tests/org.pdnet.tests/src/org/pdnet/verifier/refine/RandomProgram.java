package org.pdnet.verifier.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A small concurrent C program, made from a seed. Each uses only a few kinds of statement, so that
 * these meet each other often, and values stay below 3, so that every state can be listed.
 */
final class RandomProgram {
  private static final String PRELUDE =
      """
      #include <assert.h>
      #include <pthread.h>
      #include <semaphore.h>
      #include <stdatomic.h>
      #include <stdlib.h>
      #include <string.h>
      extern void __VERIFIER_assume(int), __VERIFIER_atomic_begin(void), __VERIFIER_atomic_end(void);
      extern _Bool __VERIFIER_nondet_bool(void);
      struct pair { int x, y; int *to; };
      int a, b, c, d, row[2], *p = &c, *heap;
      struct pair s = {0, 0, &b}, t = {1, 0, &d};
      pthread_mutex_t m[2];
      pthread_cond_t cv;
      sem_t sem;
      pthread_rwlock_t rw;
      pthread_barrier_t gate;
      pthread_once_t once = PTHREAD_ONCE_INIT;
      atomic_int flag;
      _Thread_local int mine;
      union { int whole; short half[2]; int *to; } u;
      struct node { int value; struct node *next; } *top;
      struct pair swap(struct pair from) { return (struct pair) {from.y, from.x, from.to}; }
      int *same(int *to) { return to; }
      void first(void) { d = 1; }
      void mark(void) {}
      void set(int *to, int value) { *to = value; }
      void bump(int *to) { if (*to == 2) return; *to += 1; }
      void clear(int *to) { *to = 0; }
      void (*hook)(int *) = bump;
      void down(int *to, int n) { if (n > 0) { down(to, n - 1); *to = n; } }
      int depth(int n) { return n <= 0 ? 0 : 1 + depth(n - 1); }
      """;

  private enum Kind {
    ASSIGN,
    LOCAL,
    BRANCH,
    COUNTED_LOOP,
    SPIN,
    WHILE,
    ENDLESS_LOOP,
    JUMP,
    POINTER,
    AGGREGATE,
    HEAP,
    STACK,
    CALL,
    LOCK,
    ODD_LOCK,
    CONDITION,
    SEMAPHORE,
    OTHER_WAIT,
    ATOMIC,
    ATOMIC_OBJECT,
    PUN,
    LIST,
    ABORT,
    ASSERT,
    ASSUME,
    INPUT,
    LEAVE,
    THREAD,
    LABEL,
    FAULT
  }

  private final Random random;
  private final List<Kind> kinds = new ArrayList<>(List.of(Kind.ASSIGN, Kind.ASSIGN, Kind.ASSERT));
  private final List<String> variables = new ArrayList<>(List.of("a", "b", "c", "d"));
  private final List<String> sites = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final StringBuilder functions = new StringBuilder();
  private final String text;
  private int names;
  private int endlessDepth;
  private int spareThreads = 1;
  private boolean inAtomic;
  private boolean twins;

  RandomProgram(Random random) {
    this.random = random;
    if (random.nextInt(3) == 0) {
      kinds.remove(Kind.ASSERT);
    }
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      kinds.add(Kind.values()[random.nextInt(Kind.values().length)]);
    }
    kinds.add(pick(List.of(Kind.LOCK, Kind.CONDITION, Kind.SPIN, Kind.LABEL, Kind.BRANCH)));
    if (kinds.contains(Kind.AGGREGATE)) {
      variables.addAll(List.of("row[0]", "row[1]", "s.x", "s.y"));
    }
    String main = main();
    text = PRELUDE + functions + main;
    // Some statements were made as options, and not picked.
    for (String label : labels) {
      if (text.contains(label + ":")) {
        sites.add(pick("at(", "at(", "fireable(") + label + ")");
      }
    }
  }

  String text() {
    return text;
  }

  /** Whether its threads all start alike. */
  boolean hasTwins() {
    return twins;
  }

  /** A proposition about this program. */
  String atom() {
    if (!sites.isEmpty() && random.nextInt(3) == 0) {
      return pick(sites);
    }
    List<String> assigned =
        variables.stream().filter(v -> text.contains("\n" + v + " = ")).toList();
    String subject = assigned.isEmpty() || random.nextInt(4) == 0 ? variable() : pick(assigned);
    return subject + pick(" == ", " == ", " != ", " <= ") + random.nextInt(2);
  }

  private String main() {
    StringBuilder body = new StringBuilder("int main(void) {\nint l = 0;\npthread_t h[3];\n");
    body.append(random.nextInt(3) == 0 ? assignment() + "\n" : "");
    if (random.nextInt(4) == 0) {
      body.append("pthread_mutex_init(&m[0], 0);\n");
    }
    if (kinds.contains(Kind.SEMAPHORE)) {
      body.append("sem_init(&sem, 0, ").append(random.nextInt(2)).append(");\n");
    }
    if (kinds.contains(Kind.OTHER_WAIT)) {
      body.append("pthread_barrier_init(&gate, 0, 2);\n");
    }
    if (kinds.contains(Kind.HEAP)) {
      body.append("heap = calloc(2, sizeof(int));\n");
    }
    int threads = random.nextInt(6) == 0 ? 1 : 2;
    boolean alike = threads == 2 && random.nextInt(3) == 0;
    if (alike) {
      threads += random.nextInt(4) / 3;
      String worker = thread(5 - threads);
      twins = random.nextInt(3) > 0;
      body.append(
          "for (long i = 0; i < %d; i++) {\npthread_create(&h[i], 0, %s, %s);\n%s}\n"
              .formatted(
                  threads, worker, twins ? "0" : "(void *) i", pick("", "", assignment() + "\n")));
    } else {
      for (int i = 0; i < threads; i++) {
        body.append("pthread_create(&h[%d], 0, %s, (void *) %dL);\n".formatted(i, thread(3), i));
      }
    }
    body.append(random.nextInt(threads + 1) == 0 ? statement(1) : "");
    if (random.nextInt(alike ? 2 : 6) == 0) {
      int joined = threads - random.nextInt(4) / 3;
      body.append(
          "for (int i = 0; i < %d; i++) {\npthread_join(h[%s], 0);\n%s}\n"
              .formatted(
                  joined,
                  pick("i", "i", "i", threads - 1 + " - i"),
                  pick("", "", assignment() + "\n")));
    } else {
      for (int i = 0; i < threads; i++) {
        String join = "pthread_join(h[" + i + "], 0);\n";
        body.append(pick(join, join, join, "", "pthread_detach(h[" + i + "]);\n"));
      }
    }
    body.append(random.nextBoolean() ? statement(1) : "");
    return body.append(pick("return 0;", "return 0;", "pthread_exit(0);")) + "\n}\n";
  }

  private String thread(int most) {
    String name = fresh("worker");
    boolean endless = random.nextInt(4) == 0;
    // Waits and signals seldom meet by chance.
    String body =
        kinds.contains(Kind.CONDITION) && random.nextBoolean() ? conditionVariable("a") + "\n" : "";
    int statements = random.nextInt(most) + (body.isEmpty() ? 1 : 0);
    body += endless ? endlessLoop("for (;;)", 2) : block(statements, 2);
    functions.append(
        "void *%s(void *arg) {\nint l = (long) arg;\n%sreturn 0;\n}\n".formatted(name, body));
    if (kinds.contains(Kind.LOCAL)) {
      sites.add(name + "::l == 1");
    }
    return name;
  }

  private String block(int statements, int depth) {
    StringBuilder block = new StringBuilder();
    for (int i = 0; i < statements; i++) {
      block.append(statement(depth));
    }
    return block.toString();
  }

  private String body(int depth) {
    return block(1 + random.nextInt(4) / 3, depth - 1);
  }

  private String statement(int depth) {
    return (depth <= 0 && random.nextBoolean() ? assignment() : statement(pick(kinds), depth))
        + "\n";
  }

  private String statement(Kind kind, int depth) {
    String v = variable();
    return switch (kind) {
      case ASSIGN -> assignment();
      case LOCAL ->
          pick(
              "l = " + v + ";",
              v + " = l;",
              "l = (l + 1) % 3;",
              "mine = " + v + ";",
              v + " = mine;");
      case BRANCH ->
          "if (%s) {\n%s}%s"
              .formatted(
                  condition(),
                  body(depth),
                  random.nextBoolean() ? "" : " else {\n" + body(depth) + "}");
      case COUNTED_LOOP -> countedLoop(depth);
      case SPIN -> "while (" + condition() + ") {}";
      case WHILE -> endlessLoop("while (" + condition() + ")", depth);
      case ENDLESS_LOOP -> "if (" + condition() + ") " + endlessLoop("for (;;)", depth);
      case JUMP -> jump(depth);
      case POINTER -> pointer(v);
      case AGGREGATE -> aggregate(v);
      case HEAP -> heap(v);
      case STACK -> stack(v);
      case CALL -> call(v);
      case LOCK -> locked("&m[" + pick("0", "0", "1") + "]", depth);
      case ODD_LOCK -> oddLock(depth);
      case CONDITION -> conditionVariable(v);
      case SEMAPHORE -> semaphore(depth);
      case ATOMIC -> atomic(depth);
      case OTHER_WAIT -> otherWait(v, depth);
      case ATOMIC_OBJECT -> atomicObject(v, depth);
      case PUN -> pun(v);
      case LIST -> list(v);
      case ABORT -> "if (" + condition() + ") " + pick("abort();", "exit(0);");
      case ASSERT -> "assert(" + pick(condition() + " || " + condition(), v + " != 2") + ");";
      case ASSUME -> "__VERIFIER_assume(" + pick(condition(), v + " != 2") + ");";
      case INPUT -> pick(v, "l") + " = __VERIFIER_nondet_bool();";
      case LEAVE -> "if (" + condition() + ") " + pick("return 0;", "pthread_exit(0);");
      case THREAD -> nestedThread(v);
      case LABEL -> site(depth);
      case FAULT ->
          pick("row[%s] = 1;", "l = 2 / (%s - 2) & 1;", "if (%s == 2) __asm__(\"hlt\");")
              .formatted(v);
    };
  }

  private String assignment() {
    String value = pick("1", "1", "0", "2", variable(), "(" + variable() + " + 1) % 3");
    return variable() + " = " + value + ";";
  }

  private String condition() {
    String test = variable() + pick(" == ", " != ") + random.nextInt(2);
    return switch (random.nextInt(10)) {
      case 0 -> test + pick(" && ", " || ") + variable() + " == 1";
      case 1 -> "l == " + random.nextInt(2);
      case 2 -> kinds.contains(Kind.INPUT) ? "__VERIFIER_nondet_bool()" : test;
      default -> test;
    };
  }

  private String countedLoop(int depth) {
    String head =
        pick(
            "for (int i = 0; i < 2; i++)",
            "for (int i = 2; i > 0; i--)",
            "for (unsigned char i = 254; i >= 2; i++)",
            "for (int i = 0; i < " + variable() + "; i++)",
            "for (int i = 0; i != 2; i += l)");
    String escape =
        pick(
            "",
            "if (" + condition() + ") " + pick("break;\n", "continue;\n"),
            "if (i %s %d) %s\n"
                .formatted(pick("<", "<=", ">", "=="), random.nextInt(3), assignment()),
            pick("row[i] = 1;\n", "row[i & 1] = 1;\n", variable() + " = row[i % 2];\n"));
    endlessDepth++;
    String body = body(depth);
    endlessDepth--;
    // With a step of 0 the last head never ends; with 1 or 2 it does, as long as l stays.
    return head.endsWith("l)") ? head + " {}" : head + " {\n" + escape + body + "}";
  }

  private String endlessLoop(String head, int depth) {
    endlessDepth++;
    String body = block(1 + random.nextInt(2), depth - 1);
    endlessDepth--;
    return head + " {\n" + body + "}\n";
  }

  private String jump(int depth) {
    String label = fresh("target");
    endlessDepth++;
    String body = body(depth);
    endlessDepth--;
    String go = "if (" + condition() + ") goto " + label + ";\n";
    return pick(
        go + body + label + ":;",
        label + ":;\n" + body + go,
        go + "while (" + condition() + ") {\n" + assignment() + "\n" + label + ":;\n" + body + "}",
        "switch (%s) {\ncase 0: %s\ncase 1:; %s break;\ndefault: %s\n}"
            .formatted(variable(), assignment(), body, assignment()));
  }

  private String pointer(String v) {
    return pick(
        "p = &" + v + ";",
        "*p = 1;",
        "*p = 2;",
        v + " = *p;",
        "*s.to = 1;",
        "s.to = p;",
        "*(int *) ((unsigned long) p ^ 0) = 1;",
        "*(l ? &" + v + " : &" + variable() + ") = 1;",
        "*(char *) &" + v + " = 1;");
  }

  private String aggregate(String v) {
    return pick(
        "row[" + v + " % 2] = 1;",
        v + " = row[l % 2];",
        "s = t;",
        "s = swap(s);",
        "t.y = " + v + ";",
        "*s.to = 2;",
        "memset(row, 0, sizeof row);",
        "memcpy(&s, row, sizeof row);");
  }

  private String heap(String v) {
    return pick(
        "heap[l % 2] = " + v + ";",
        v + " = heap[0];",
        "heap[0] = 1;",
        "if (" + v + " == 2) free(heap);",
        "{ int *q = malloc(sizeof *q); *q = %s; %s = *q; free(q); }".formatted(v, variable()));
  }

  private String stack(String v) {
    return pick(
        "{ int own = %s; bump(&own); %s = own; }".formatted(v, variable()),
        "{ int own[2] = {0, 1}; %s = own[%s %% 2]; }".formatted(v, variable()),
        "{ int own = 1; p = &own; %s = own; p = &c; }".formatted(v),
        v + " = *p;");
  }

  private String call(String v) {
    return pick(
        "set(&%s, %d);".formatted(v, random.nextInt(3)),
        "bump(&" + v + ");",
        "hook(&" + v + ");",
        "hook = clear;",
        "*same(&" + v + ") = 1;",
        "down(&%s, %s);".formatted(v, pick("1", "2", "l")),
        v + " = depth(" + variable() + ");");
  }

  private String locked(String mutex, int depth) {
    return "pthread_mutex_lock(%s);\n%spthread_mutex_unlock(%s);"
        .formatted(mutex, body(depth), mutex);
  }

  private String oddLock(int depth) {
    return switch (random.nextInt(6)) {
      case 0 -> "pthread_mutex_lock(&m[0]);";
      case 1 -> "{ int k = %s %% 2;\n%s }".formatted(variable(), locked("&m[k]", depth));
      case 2 -> "if (pthread_mutex_lock(&m[1])) abort();\npthread_mutex_unlock(&m[1]);";
      case 3 -> {
        int first = random.nextInt(2);
        yield "pthread_mutex_lock(&m[%d]);\n%s\npthread_mutex_unlock(&m[%d]);"
            .formatted(first, locked("&m[" + (1 - first) + "]", 0), first);
      }
      default ->
          "if (pthread_mutex_trylock(&m[0]) == 0) {\n%spthread_mutex_unlock(&m[0]);\n} else %s"
              .formatted(body(depth), assignment());
    };
  }

  private String conditionVariable(String v) {
    String wake = pick("pthread_cond_signal(&cv);", "pthread_cond_broadcast(&cv);");
    String test = pick("while (%s == 0) ", "while (%s == 0) ", "if (%s == 0) ", "").formatted(v);
    String wait = test + "pthread_cond_wait(&cv, &m[0]);";
    String inside =
        pick(wait + "\n" + assignment(), wait + "\n" + v + " = 2;", v + " = 1;\n" + wake, wake);
    return random.nextInt(6) == 0
        ? wake
        : "pthread_mutex_lock(&m[0]);\n" + inside + "\npthread_mutex_unlock(&m[0]);";
  }

  private String semaphore(int depth) {
    if (endlessDepth > 0 || random.nextInt(3) == 0) {
      return "sem_wait(&sem);\n" + body(depth) + "sem_post(&sem);";
    }
    return pick("sem_wait(&sem);", "sem_post(&sem);");
  }

  private String atomic(int depth) {
    if (inAtomic) {
      return assignment();
    }
    inAtomic = true;
    String body = pick(assignment() + "\n", body(depth)) + assignment();
    inAtomic = false;
    return "__VERIFIER_atomic_begin();\n" + body + "\n__VERIFIER_atomic_end();";
  }

  private String otherWait(String v, int depth) {
    return pick(
        "pthread_rwlock_%slock(&rw);\n%spthread_rwlock_unlock(&rw);"
            .formatted(pick("rd", "wr"), body(depth)),
        "pthread_barrier_wait(&gate);",
        "pthread_once(&once, first);",
        "if (sem_trywait(&sem) == 0) " + v + " = 1;");
  }

  private String atomicObject(String v, int depth) {
    return pick(
        "while (atomic_exchange(&flag, 1)) {}\n" + body(depth) + "flag = 0;",
        "flag ^= 1;",
        v + " = flag;",
        "{ int old = 0; if (!atomic_compare_exchange_strong(&flag, &old, 1)) " + v + " = old; }",
        "__sync_bool_compare_and_swap(&" + v + ", 0, 1);",
        "l = __sync_lock_test_and_set(&" + v + ", 1);");
  }

  private String pun(String v) {
    return pick(
        "u.half[0] = " + v + ";",
        v + " = u.whole % 3;",
        "{ union { int *to; long bits; } w = {&%s}; *(int *) w.bits = 1; }".formatted(v),
        "{ int *q = &%s; memcpy(&p, &q, sizeof q); }".formatted(v),
        "{ int *q = &s.x; q[l %% 2] = 1; %s = s.y; }".formatted(v),
        "{ int *q = &s.y; ((struct pair *) ((char *) q - 4))->x = 1; %s = s.x; }".formatted(v),
        "*p = 1;");
  }

  private String list(String v) {
    String push = "{ struct node *n = malloc(sizeof *n); *n = (struct node) {%s, top}; top = n; }";
    String pop = "{ struct node *n = top; if (n) { top = n->next; %s = n->value; %s } }";
    return pick(
        endlessDepth > 0 ? assignment() : push.formatted(v),
        pop.formatted(v, pick("", "free(n);")),
        "for (struct node *n = top; n; n = n->next) n->value = 1;");
  }

  private String nestedThread(String v) {
    if (spareThreads == 0 || inAtomic) {
      return assignment();
    }
    spareThreads--;
    String name = fresh("child");
    functions.append(
        "void *%s(void *arg) {\nint l = 0;\n%sreturn (void *) (long) %s;\n}\n"
            .formatted(name, statement(0), pick("l", variable())));
    String join = "pthread_join(child, 0);";
    String take = "void *got; pthread_join(child, &got); " + v + " = (long) got;";
    return "{ pthread_t child; pthread_create(&child, 0, %s, 0); %s }"
        .formatted(name, endlessDepth > 0 ? join : pick(join, take, "", "pthread_detach(child);"));
  }

  private String site(int depth) {
    if (random.nextInt(4) == 0) {
      sites.add("mark()");
      return "mark();";
    }
    String label = fresh("site");
    labels.add(label);
    return label + ": " + pick(assignment(), locked("&m[0]", depth), "if (l == 1) " + assignment());
  }

  private String variable() {
    return pick(variables);
  }

  private String fresh(String stem) {
    return stem + names++;
  }

  private String pick(String... options) {
    return pick(List.of(options));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
