// Standard output and the model's files. An output never overwrites an input of the same run.
#include <sys/stat.h>

#include <cctype>
#include <cerrno>
#include <cstdio>
#include <map>
#include <optional>
#include <set>

#include "builtins.h"

namespace ortho {
namespace {

/** What all the names of a regular file have in common. */
using Identity = std::optional<std::pair<dev_t, ino_t>>;

struct File {
  std::FILE* stream;
  String path;
  Identity identity;
  bool isOutput;
};

struct Files {
  std::map<std::int32_t, File> open;
  std::set<Identity> inputs;
  std::set<Identity> outputs;
  std::int32_t lastHandle = 0;
} files;

String cannot(const char* verb, const String& path) { return String("cannot ") + verb + " '" + path + "': "; }

String lastFailure() {
  std::string reason = std::strerror(errno);
  reason[0] = char(std::tolower(reason[0]));
  return reason;
}

Identity identify(const char* verb, const String& path) {
  struct stat status;
  if (path.length() == 0) fail(cannot(verb, path) + "the path is empty");
  if (path.units.find(u'\0') != std::u16string::npos) fail(cannot(verb, path) + "that is not a valid path");
  if (stat(path.utf8().c_str(), &status) != 0) return {};
  if (S_ISDIR(status.st_mode)) fail(cannot(verb, path) + "it is a folder");
  return S_ISREG(status.st_mode) ? Identity({status.st_dev, status.st_ino}) : Identity();
}

bool isOpen(const Identity& identity, bool asOutput) {
  for (const auto& [handle, file] : files.open) {
    if (identity && file.identity == identity && file.isOutput == asOutput) return true;
  }
  return false;
}

Int remember(File file) {
  files.open.emplace(++files.lastHandle, std::move(file));
  return files.lastHandle;
}

File& fileOf(Int handle) {
  const auto found = files.open.find(handle.value);
  if (found == files.open.end()) fail("the file is closed");
  return found->second;
}

String close(std::int32_t handle) {
  const auto node = files.open.extract(handle);
  if (node.empty() || std::fclose(node.mapped().stream) == 0) return "";
  const String reason = lastFailure();
  return cannot("write", node.mapped().path) + reason;
}

bool writeLine(const String& text, std::FILE* stream) {
  const std::string line = text.utf8() + '\n';
  return std::fwrite(line.data(), 1, line.size(), stream) == line.size();
}

}  // namespace

void print(const String& text) {
  if (!writeLine(text, stdout)) fail("cannot write standard output: " + lastFailure());
}

void warn(const String& text) {
  std::fflush(stdout);
  writeLine("warning: " + text, stderr);
}

Int openFile(const String& path) {
  const Identity identity = identify("read", path);
  if (isOpen(identity, true)) fail(cannot("read", path) + "the model is still writing it");
  std::FILE* stream = std::fopen(path.utf8().c_str(), "rb");
  if (stream == nullptr) fail(cannot("read", path) + (errno == ENOENT ? "there is no such file" : lastFailure()));
  if (identity && files.outputs.count(identity) == 0) files.inputs.insert(identity);
  return remember({stream, path, identity, false});
}

Int createFile(const String& path) {
  Identity identity = identify("write", path);
  if (files.inputs.count(identity) > 0 || isOpen(identity, false)) {
    fail(cannot("write", path) + "it is an input of this run");
  }
  if (isOpen(identity, true)) fail(cannot("write", path) + "the model is already writing it");
  std::FILE* stream = std::fopen(path.utf8().c_str(), "wb");
  if (stream == nullptr) fail(cannot("write", path) + (errno == ENOENT ? "its folder does not exist" : lastFailure()));
  identity = identify("write", path);
  files.outputs.insert(identity);
  return remember({stream, path, identity, true});
}

Int readFile(Int handle, Array<Byte>& data, Int index, Int count) {
  Byte* target = data.range(index, count);
  const File& file = fileOf(handle);
  const std::size_t read = count == 0 ? 0 : std::fread(target, 1, count.value, file.stream);
  if (std::ferror(file.stream)) fail(cannot("read", file.path) + lastFailure());
  return std::int32_t(read);
}

void writeFile(Int handle, const Array<Byte>& data, Int index, Int count) {
  const Byte* source = data.range(index, count);
  const File& file = fileOf(handle);
  if (count > 0 && std::fwrite(source, count.value, 1, file.stream) != 1) {
    fail(cannot("write", file.path) + lastFailure());
  }
}

void closeFile(Int handle) {
  const String failure = close(handle.value);
  if (failure != "") fail(failure);
}

String closeEverything() {
  String first;
  while (!files.open.empty()) {
    const String failure = close(files.open.begin()->first);
    if (first == "") first = failure;
  }
  const bool flushed = std::fflush(stdout) == 0 && !std::ferror(stdout);
  return flushed || first != "" ? first : "cannot write standard output: " + lastFailure();
}

}  // namespace ortho
