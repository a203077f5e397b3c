enum { MAX_LENGTH = 60 };

/* The fewest insertions, deletions and replacements that turn FROM into TO. */
int edit_distance(const char *from, const char *to);
