#define renamed library_renamed
int mix(int, int), turn(int, int, int), gap(int, int, int), renamed(int), plain(int, int);
double scale(double, double), bound(double, double);
char *pick(char *, char *);
bool both(bool, bool);
namespace geo {
struct Point { int distance(const Point &) const; };
Point operator+(Point, Point);
template <class T> struct Box { int operator()(T, T) const; };
}
int use(geo::Box<int> &box, int a) { return box(a, 1) + renamed(a); }
