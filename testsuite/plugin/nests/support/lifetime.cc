// Scratch memory is freed on every way out, stays within its limit, and may be refused. Link with
// --wrap for calloc and free. LIMIT is the size given to the option.
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

static std::mutex lock;
static std::map<void *, size_t> blocks;
static size_t live, peak;
static bool refuses;
static thread_local long calls;
static int faults;

extern "C" void *__real_calloc(size_t, size_t);
extern "C" void __real_free(void *);

extern "C" void *__wrap_calloc(size_t count, size_t size) {
  std::lock_guard<std::mutex> guard(lock);
  void *block = refuses ? nullptr : __real_calloc(count, size);
  errno = ENOMEM;
  if (block)
    peak = std::max(peak, live += blocks[block] = count * size);
  return block;
}

extern "C" void __wrap_free(void *block) {
  std::lock_guard<std::mutex> guard(lock);
  live -= blocks[block];
  blocks.erase(block);
  errno = EINVAL;
  __real_free(block);
}

#define APART __attribute__((noipa)) static
APART __attribute__((const, commutative)) unsigned mix(unsigned a, unsigned b) { return calls++, a * b + a + b; }
APART void throw_if(bool condition) { if (condition) throw 1; }
struct cleanup { APART void run() {} ~cleanup() { run(); } };

#define PAIRS for (int i = 0; i < n; i++) for (int j = 0; j < n; j++)
#define ADD sum = sum * 3 + mix(i, j)
#define AT_END (i == n - 1 && j == n - 2)
#define BOTH(name, ...)                                                                            \
  APART void name(int n, unsigned &sum) { __VA_ARGS__ }                                            \
  APART __attribute__((no_ccperm)) void name##_plain(int n, unsigned &sum) { __VA_ARGS__ }

BOTH(ends, PAIRS ADD;)
BOTH(returns, PAIRS { ADD; if (AT_END) return; } sum++;)
BOTH(breaks, for (int i = 0; i < n; i++) { for (int j = 0; j < n; j++) ADD; if (i == n - 2) break; })
BOTH(jumps, PAIRS { ADD; if (AT_END) goto out; } sum++; out: sum *= 7;)
BOTH(throws, PAIRS { ADD; if (AT_END) throw 1; })
BOTH(callee_throws, PAIRS { ADD; throw_if(AT_END); })
BOTH(throws_past_cleanup, cleanup outer; PAIRS { cleanup inner; ADD; throw_if(AT_END); })
BOTH(catches, try { PAIRS { ADD; throw_if(AT_END); } } catch (int) { sum++; })
APART __attribute__((no_ccperm)) void recurses_plain(int, unsigned &);
BOTH(recurses, PAIRS { ADD; if (n > 9 && i == 5 && j == 2) (__func__[8] ? recurses_plain : recurses)(9, sum); })
__attribute__((noinline)) static void row(int i, int n, unsigned &sum) { for (int j = 0; j < n; j++) ADD, throw_if(AT_END); }
BOTH(row_throws, for (int i = 0; i < n; i++) row(i, n, sum);)

APART long run(void nest(int, unsigned &), int n, unsigned &sum) {
  calls = 0;
  try {
    errno = 77;
    nest(n, sum);
    faults += errno != 77;
  } catch (int) {
  }
  asm volatile("" ::: "memory");
  return calls;
}

// The nest must make between LEAST and MOST percent of the calls.
static void expect(const char *name, void nest(int, unsigned &), void plain(int, unsigned &), int n, int least, int most) {
  unsigned sum = 0, expected = 0;
  const long made = run(nest, n, sum), all = run(plain, n, expected);
  if (sum != expected || made * 100 < all * least || made * 100 > all * most)
    faults++, printf("%s: %ld calls of %ld, sum %u for %u\n", name, made, all, sum, expected);
}
#define EXPECT(name, n, least, most) (expect(#name, name, name##_plain, n, least, most), faults += live != 0)

int main() {
  EXPECT(ends, 40, 50, 55), EXPECT(returns, 40, 50, 55), EXPECT(breaks, 40, 50, 57), EXPECT(jumps, 40, 50, 55);
  EXPECT(throws, 40, 50, 55), EXPECT(callee_throws, 40, 50, 55), EXPECT(throws_past_cleanup, 40, 50, 55);
  EXPECT(catches, 40, 50, 55), EXPECT(recurses, 40, 50, 55), EXPECT(row_throws, 40, 50, 55);
  // 64K holds the pairs of about 150 elements.
  LIMIT < 1 << 20 ? EXPECT(ends, 300, 80, 92) : EXPECT(ends, 700, 50, 53);
  faults += peak == 0 || peak > LIMIT;
  std::vector<std::thread> threads;
  for (int k = 0; k < 4; k++)
    threads.emplace_back([] { expect("threads", ends, ends_plain, 60, 50, 55); });
  for (std::thread &thread : threads)
    thread.join();
  refuses = true;
  EXPECT(ends, 40, 100, 100);
  return faults;
}
