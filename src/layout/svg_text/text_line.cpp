#include "layout/svg_text/text_line.hpp"

#include <algorithm>
#include <iterator>
#include <string>

#include "layout/shaped_text/characters.hpp"
#include "text/unicode.hpp"

namespace panto::layout {
namespace {

/// A position in the middle of a grapheme cluster is ignored.
std::vector<TextChunk> find_chunks(const TextContent& content, const TextPositions& positions) {
  std::vector<TextChunk> chunks;
  for (std::size_t i = 0; i < content.characters.size(); i = chunks.back().end) {
    const CharacterPosition position = positions.at(i);
    if (i == 0 || position.along || position.across ||
        content.part_at[i]->path != content.part_at[i - 1]->path) {
      chunks.push_back({.start = i});
    }
    chunks.back().end = text::cluster_end(content.characters, i);
  }
  return chunks;
}

const TextContentElement* outer_embedding(const TextContentElement& embedding) {
  return embedding.parent != nullptr ? embedding.parent->embedding : nullptr;
}

/// Appends the controls that lead out of one embedding and into another. Either may be null.
void change_embedding(const TextContentElement* from, const TextContentElement* to,
                      std::u32string& paragraph) {
  if (from == to) {
    return;
  }
  if (to == nullptr || (from != nullptr && from->embedding_depth >= to->embedding_depth)) {
    paragraph += bidi_controls_of(from->styled.style).close;
    change_embedding(outer_embedding(*from), to, paragraph);
  } else {
    change_embedding(from, outer_embedding(*to), paragraph);
    paragraph += bidi_controls_of(to->styled.style).open;
  }
}

/// Each chunk is a paragraph of its own.
std::vector<text::BidiLevel> levels_in(const TextContent& content, const TextChunk& chunk) {
  std::u32string paragraph;
  std::vector<std::size_t> places;
  places.reserve(chunk.end - chunk.start);
  const TextContentElement* embedding = nullptr;
  for (std::size_t i = chunk.start; i < chunk.end; ++i) {
    change_embedding(embedding, content.part_at[i]->embedding, paragraph);
    embedding = content.part_at[i]->embedding;
    places.push_back(paragraph.size());
    paragraph += content.characters[i];
  }
  const StyledElement& root = content.parts.front().styled;
  std::vector<text::BidiLevel> levels =
      text::bidi_levels(paragraph, text_direction_of(root.style), root.task());
  for (std::size_t i = 0; i < places.size(); ++i) {
    levels[i] = levels[places[i]];
  }
  levels.resize(places.size());
  return levels;
}

/// Kerning, ligatures and joining go on across a change of paint.
bool shape_together(const TextContentElement& one, const TextContentElement& other) {
  return &one == &other ||
         (one.font->shaping == other.font->shaping && one.baseline_offset == other.baseline_offset);
}

void append_clusters(const std::vector<text::ShapedGlyph>& glyphs, TextLine& line) {
  for (const text::ShapedGlyph& glyph : glyphs) {
    if (line.clusters.empty() || line.clusters.back().first_character != glyph.cluster) {
      line.cluster_at[glyph.cluster] = line.clusters.size();
      line.clusters.push_back({glyph.cluster, static_cast<std::uint32_t>(line.glyphs.size())});
    }
    line.glyphs.push_back(glyph);
    ++line.clusters.back().glyph_count;
    line.clusters.back().advance += glyph.advance;
  }
}

void shape_chunk(const TextContent& content, const TextChunk& chunk, TextLine& line, Task& task) {
  const std::vector<text::BidiLevel> levels = levels_in(content, chunk);
  std::vector<std::size_t> run_starts;
  std::vector<text::BidiLevel> run_levels;
  for (std::size_t i = chunk.start; i < chunk.end; ++i) {
    const text::BidiLevel level = levels[i - chunk.start];
    if (i == chunk.start || level != run_levels.back() ||
        !shape_together(*content.part_at[i - 1], *content.part_at[i])) {
      run_starts.push_back(i);
      run_levels.push_back(level);
    }
  }
  run_starts.push_back(chunk.end);

  // Letters do not join from one chunk to the next, so shaping sees this chunk alone.
  const std::u32string_view characters =
      std::u32string_view(content.characters).substr(chunk.start, chunk.end - chunk.start);
  for (const std::size_t run : text::visual_order(run_levels)) {
    const TextContentElement& part = *content.part_at[run_starts[run]];
    std::vector<text::ShapedGlyph> glyphs = text::shape(
        characters, run_starts[run] - chunk.start, run_starts[run + 1] - chunk.start,
        text::direction_at(run_levels[run]), part.font->shaping, task, part.styled.position());
    for (text::ShapedGlyph& glyph : glyphs) {
      glyph.cluster += chunk.start;
    }
    append_clusters(glyphs, line);
  }
}

}  // namespace

std::vector<std::uint32_t> TextLine::clusters_within(std::size_t start, std::size_t end) const {
  std::vector<std::uint32_t> found;
  found.reserve(end - start);
  std::ranges::remove_copy(std::span(cluster_at).subspan(start, end - start),
                           std::back_inserter(found), no_cluster);
  std::ranges::sort(found);
  return found;
}

TextLine shape_text(const TextContent& content, const TextPositions& positions, Task& task) {
  TextLine line{.chunks = find_chunks(content, positions)};
  line.glyphs.reserve(content.characters.size());
  line.clusters.reserve(content.characters.size());
  line.cluster_at.assign(content.characters.size(), TextLine::no_cluster);
  for (TextChunk& chunk : line.chunks) {
    chunk.first_cluster = line.clusters.size();
    shape_chunk(content, chunk, line, task);
    chunk.end_cluster = line.clusters.size();
  }
  return line;
}

}  // namespace panto::layout
