/* Each job is a child process that leads a process group, moves to the unit's directory, and runs
   the compiler through pex. GCC's driver has a child of its own, so only a signal to the whole
   group can stop a compile, and pex has no way to ask for a group or a directory. */
#include "jobs.h"

#include "compiler.h"
#include "messages.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
  unit *source; /* null while the job is idle */
  pid_t leader;
  unsigned refused_options; /* how many the command left out */
  message_reader messages;
} job;

typedef struct {
  job *jobs;
  struct pollfd *outputs; /* for each job; negative while it is idle */
  unsigned job_count, seconds;
  unsigned finished, total;
  bool shows_progress;
  sigset_t usual_mask;
} pool;

static const int STOP_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
static volatile sig_atomic_t stop_signal;
static char timeout_message[128];

unsigned available_cores(void) {
  cpu_set_t cores;
  long count = sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores)
                                                               : sysconf(_SC_NPROCESSORS_ONLN);
  return count > 0 ? (unsigned)count : 1;
}

static void note_stop_signal(int number) {
  stop_signal = number;
}

/* A signal that we were started to ignore, as by nohup, stays ignored. */
static void handle_stop_signals(void (*handler)(int)) {
  for (size_t i = 0; i < COUNT_OF(STOP_SIGNALS); i++)
    if (signal(STOP_SIGNALS[i], handler) == SIG_IGN)
      signal(STOP_SIGNALS[i], SIG_IGN);
}

/* The leader keeps the time itself, so the limit holds even if the scan is killed. */
static void end_group(int number) {
  (void)number;
  signal(SIGPIPE, SIG_IGN);
  (void)!write(STDERR_FILENO, timeout_message, strlen(timeout_message));
  kill(0, SIGKILL);
}

/* The leader reports its own failures as a compiler would. */
static _Noreturn void fail_in_leader(const char *what, const char *name, int cause) {
  dprintf(STDERR_FILENO, "\nccperm-scan: error: %s %s: %s\n", what, name, strerror(cause));
  _exit(EXIT_FAILURE);
}

static _Noreturn void lead(const pool *all, const unit *source, int output) {
  dup2(output, STDOUT_FILENO);
  dup2(output, STDERR_FILENO);
  dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
  if (setpgid(0, 0) != 0)
    fail_in_leader("cannot make", "a process group", errno);
  handle_stop_signals(SIG_DFL);
  sigset_t mask = all->usual_mask;
  sigdelset(&mask, SIGALRM);
  sigprocmask(SIG_SETMASK, &mask, NULL);
  /* A crash must not leave a core file in the user's tree. */
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  if (chdir(source->directory) != 0)
    fail_in_leader("cannot enter", source->directory, errno);
  signal(SIGALRM, end_group);
  alarm(all->seconds);
  word_list command = command_for(source);
  int status = 0, cause = 0;
  if (pex_one(PEX_SEARCH | PEX_LAST, command.at[0], (char *const *)command.at, "ccperm-scan", NULL,
              NULL, &status, &cause))
    fail_in_leader("cannot run", command.at[0], cause);
  _exit(status == 0 ? EXIT_SUCCESS : EXIT_FAILURE);
}

static void clear_progress(const pool *all) {
  if (all->shows_progress)
    fputs("\r\033[K", stderr);
}

static void show_progress(const pool *all, const unit *source) {
  if (!all->shows_progress)
    return;
  struct winsize size = {0};
  int columns = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
  char *text = xasprintf("[%u/%u] %s", all->finished, all->total, lbasename(source->file));
  fprintf(stderr, "\r\033[K%.*s", columns - 1, text);
  free(text);
}

static void stop_all(const pool *all) {
  for (unsigned i = 0; i < all->job_count; i++)
    if (all->jobs[i].source) {
      kill(-all->jobs[i].leader, SIGKILL);
      waitpid(all->jobs[i].leader, NULL, 0);
    }
  clear_progress(all);
}

static void start(pool *all, unsigned slot, unit *source) {
  int ends[2];
  pid_t leader = pipe2(ends, O_CLOEXEC) == 0 ? fork() : -1;
  if (leader < 0) {
    const char *cause = strerror(errno);
    stop_all(all);
    fatal("cannot start a compiler: %s; try a smaller -j", cause);
  }
  if (leader == 0) {
    close(ends[0]);
    lead(all, source, ends[1]);
  }
  /* Both sides do this, so that the group exists whichever of them runs first. */
  setpgid(leader, leader);
  close(ends[1]);
  all->jobs[slot] =
      (job){source, leader, count_refused_options(source), {.directory = source->directory}};
  all->outputs[slot] = (struct pollfd){.fd = ends[0], .events = POLLIN};
  show_progress(all, source);
}

static void finish(pool *all, unsigned slot) {
  job *ended = &all->jobs[slot];
  unit *source = ended->source;
  ended->source = NULL;
  close(all->outputs[slot].fd);
  all->outputs[slot].fd = -1;
  int status = 1;
  waitpid(ended->leader, &status, 0);
  finish_messages(&ended->messages);
  if (status != 0 && !ended->messages.error_is_in_source) {
    test_options(source);
    if (count_refused_options(source) > ended->refused_options) {
      start(all, slot, source);
      return;
    }
  }
  if (status != 0)
    source->error = ended->messages.first_error ? ended->messages.first_error
                                                : "error: the compiler failed without a message";
  all->finished++;
}

static void read_output(pool *all, unsigned slot) {
  char bytes[1 << 16];
  ssize_t count = read(all->outputs[slot].fd, bytes, sizeof bytes);
  if (count > 0)
    read_messages(&all->jobs[slot].messages, bytes, (size_t)count);
  else
    finish(all, slot);
}

/* Stop signals are blocked except in here, so none can slip in between the test and the wait. */
static void wait_for_output(pool *all) {
  int ready = ppoll(all->outputs, all->job_count, NULL, &all->usual_mask);
  /* While output is ready, ppoll returns without delivering a pending signal. */
  sigset_t blocked;
  sigprocmask(SIG_SETMASK, &all->usual_mask, &blocked);
  sigprocmask(SIG_SETMASK, &blocked, NULL);
  for (unsigned i = 0; ready > 0 && !stop_signal && i < all->job_count; i++)
    if (all->jobs[i].source && all->outputs[i].revents)
      read_output(all, i);
}

typedef struct {
  off_t size;
  unit *source;
} queued_unit;

static int larger_first(const void *first, const void *second) {
  const queued_unit *a = first, *b = second;
  if (a->size != b->size)
    return a->size > b->size ? -1 : 1;
  return (a->source > b->source) - (a->source < b->source);
}

/* Large files go first, so that the scan does not end with one core at work. */
static queued_unit *make_queue(unit_list *units, unsigned *count) {
  queued_unit *queue = XNEWVEC(queued_unit, units->count);
  for (uint32_t i = 0; i < units->count; i++) {
    struct stat status;
    if (!units->at[i].error)
      queue[(*count)++] =
          (queued_unit){stat(units->at[i].file, &status) == 0 ? status.st_size : 0, &units->at[i]};
  }
  qsort(queue, *count, sizeof *queue, larger_first);
  return queue;
}

static void block_stop_signals(pool *all) {
  sigset_t stops;
  sigemptyset(&stops);
  for (size_t i = 0; i < COUNT_OF(STOP_SIGNALS); i++)
    sigaddset(&stops, STOP_SIGNALS[i]);
  sigprocmask(SIG_BLOCK, &stops, &all->usual_mask);
  handle_stop_signals(note_stop_signal);
}

void scan_units(unit_list *units, unsigned job_count, unsigned seconds) {
  const char *terminal = getenv("TERM");
  pool all = {.jobs = XCNEWVEC(job, job_count),
              .outputs = XNEWVEC(struct pollfd, job_count),
              .job_count = job_count,
              .seconds = seconds,
              .shows_progress = isatty(STDERR_FILENO) && !(terminal && !strcmp(terminal, "dumb"))};
  for (unsigned i = 0; i < job_count; i++)
    all.outputs[i] = (struct pollfd){.fd = -1};
  snprintf(timeout_message, sizeof timeout_message,
           "\nccperm-scan: error: stopped at the time limit of %u s; --timeout raises it\n",
           seconds);
  queued_unit *queue = make_queue(units, &all.total);
  block_stop_signals(&all);
  for (unsigned next = 0; all.finished < all.total && !stop_signal;) {
    for (unsigned i = 0; i < job_count && next < all.total; i++)
      if (!all.jobs[i].source)
        start(&all, i, queue[next++].source);
    wait_for_output(&all);
  }
  stop_all(&all);
  handle_stop_signals(SIG_DFL);
  sigprocmask(SIG_SETMASK, &all.usual_mask, NULL);
  if (stop_signal) {
    fprintf(stderr, "ccperm-scan: stopped after %u of %u files\n", all.finished, all.total);
    raise(stop_signal);
  }
  free(queue);
  free(all.outputs);
  free(all.jobs);
}
