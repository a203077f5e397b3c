# Writes each line of the law packs as a ccperm_pack_line, for ccperm-core/laws/pack-table.c.

FNR == 1 {
  pack = FILENAME
  gsub(/.*\/|\.laws$/, "", pack)
  headers = ""
}

{ sub(/ *#.*/, "") }

/^\[/ {
  headers = substr($0, 2, length($0) - 2)
  next
}

NF {
  name = $1
  sub(/\(.*|:$/, "", name)
  sub(/.*::/, "", name)
  if ($1 ~ /::operator\(\)/) name = "operator()"
  gsub(/"/, "\\\"")
  printf "{\"%s\", \"%s\", \"%s\", \"%s\"},\n", name, pack, headers, $0
}
