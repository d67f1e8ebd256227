// What a student entered, kept in this browser. Both languages share it, and later releases must read it.

const PREFIX = "demolab/1/";
const unkept = new Map();

// One thing kept for one part of a page: the part's dataset has its lesson and name.
export function stored({ lesson, name }, kind) {
  const key = `${PREFIX}${lesson}/${kind}/${name}`;
  return {
    get() {
      try {
        return unkept.has(key) ? unkept.get(key) : JSON.parse(localStorage.getItem(key));
      } catch {
        return null;
      }
    },
    set(value) {
      try {
        localStorage.setItem(key, JSON.stringify(value));
        unkept.delete(key);
      } catch {
        if (!unkept.size) document.getElementById("unkept").hidden = false;
        unkept.set(key, value);
      }
    },
  };
}

export function forgetAll() {
  for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key);
}
