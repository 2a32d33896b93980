#include "slha/decode.h"

#include "slha/document.h"
#include "slha/line.h"

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { MAX_SIZE = SD_DOCUMENT_MAX_MIB << 20, FIRST_CAPACITY = 32 << 10 };

static bool starts_with_bytes(const sd_input *input, const char *mark)
{
    return input->size >= strlen(mark) && memcmp(input->bytes, mark, strlen(mark)) == 0;
}

/* Makes room in a full buffer, up to one byte past the limit. Returns false at the limit, where
 * it marks the input as cut, and after an error. */
static bool make_room(sd_input *input, size_t *capacity, sd_report *report)
{
    if (input->size > MAX_SIZE) {
        input->cut = true;
        return false;
    }
    if (input->size < *capacity)
        return true;
    const size_t larger = *capacity ? 2 * *capacity : FIRST_CAPACITY;
    *capacity = larger < MAX_SIZE ? larger : MAX_SIZE + 1;
    char *bytes = realloc(input->bytes, *capacity + 1);
    if (bytes)
        input->bytes = bytes;
    else
        sd_out_of_memory(report);
    return bytes != NULL;
}

sd_status sd_input_from_stream(sd_input *input, FILE *stream, sd_report *report)
{
    size_t capacity = 0;
    while (make_room(input, &capacity, report) && !feof(stream)) {
        input->size += fread(input->bytes + input->size, 1, capacity - input->size, stream);
        if (!ferror(stream))
            continue;
        if (errno != EINTR)
            return SD_ERROR_FILE;
        clearerr(stream);
    }
    return report->status;
}

sd_status sd_input_from_bytes(sd_input *input, const void *bytes, size_t size, sd_report *report)
{
    input->cut = size > MAX_SIZE;
    input->size = input->cut ? MAX_SIZE : size;
    input->bytes = malloc(input->size + 1);
    if (!input->bytes)
        return sd_out_of_memory(report);
    if (size > 0)
        memcpy(input->bytes, bytes, input->size);
    return SD_OK;
}

static void replace(sd_input *input, sd_input decoded)
{
    free(input->bytes);
    decoded.cut |= input->cut;
    *input = decoded;
}

/* Returns zlib's last word. A gzip file may hold several members. */
static int inflate_all(z_stream *z, sd_input *plain, sd_report *report)
{
    int result = Z_OK;
    for (size_t capacity = 0; make_room(plain, &capacity, report) && result == Z_OK;) {
        z->next_out = (Bytef *)plain->bytes + plain->size;
        z->avail_out = (uInt)(capacity - plain->size);
        result = inflate(z, Z_NO_FLUSH);
        plain->size = capacity - z->avail_out;
        if (result == Z_STREAM_END && z->avail_in > 0 && *z->next_in == 0x1f)
            result = inflateReset(z);
    }
    return result;
}

static sd_status gunzip(sd_input *input, sd_report *report)
{
    enum { GZIP_WINDOW = 16 + MAX_WBITS };
    z_stream z = {.next_in = (Bytef *)input->bytes, .avail_in = (uInt)input->size};
    if (inflateInit2(&z, GZIP_WINDOW) != Z_OK)
        return sd_out_of_memory(report);
    sd_input plain = {0};
    const int result = inflate_all(&z, &plain, report);
    inflateEnd(&z);
    replace(input, plain);
    if (result == Z_MEM_ERROR)
        return sd_out_of_memory(report);
    if (result != Z_STREAM_END && !input->cut)
        return sd_fail(report, SD_ERROR_SYNTAX,
                       "the gzip data are damaged or incomplete; copy or compress the file again");
    return report->status;
}

/* Where the high byte of a UTF-16 unit is (0 or 1), or -1 for any other encoding. Without a
 * byte-order mark, the zeros of the first two ASCII characters show it. */
static int utf16_high_byte(const sd_input *input)
{
    const char *b = input->bytes;
    if (input->size < 4)
        return -1;
    if (starts_with_bytes(input, "\xfe\xff") || (!b[0] && b[1] && !b[2] && b[3]))
        return 0;
    if (starts_with_bytes(input, "\xff\xfe") || (b[0] && !b[1] && b[2] && !b[3]))
        return 1;
    return -1;
}

static size_t put_utf8(char *out, uint32_t code)
{
    static const unsigned char lead[] = {0x00, 0xc0, 0xe0, 0xf0};
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    out[0] = (char)(lead[more] | code >> 6 * more);
    for (int k = 1; k <= more; k++)
        out[k] = (char)(0x80 | (code >> 6 * (more - k) & 0x3f));
    return (size_t)more + 1;
}

static uint32_t utf16_unit(const sd_input *input, size_t at, int high)
{
    const unsigned char *pair = (const unsigned char *)input->bytes + at;
    return at + 1 < input->size ? (uint32_t)pair[high] << 8 | pair[1 - high] : 0;
}

static sd_status convert_utf16(sd_input *input, int high, sd_report *report)
{
    sd_input utf8 = {.bytes = malloc(input->size / 2 * 3 + 1)};
    if (!utf8.bytes)
        return sd_out_of_memory(report);
    for (size_t at = 0; at + 1 < input->size; at += 2) {
        uint32_t code = utf16_unit(input, at, high);
        const uint32_t next = utf16_unit(input, at + 2, high);
        if ((code & 0xfc00) == 0xd800 && (next & 0xfc00) == 0xdc00) {
            code = 0x10000 + ((code & 0x3ff) << 10 | (next & 0x3ff));
            at += 2;
        } else if ((code & 0xf800) == 0xd800) {
            code = 0xfffd; /* Half a pair. */
        }
        utf8.size += put_utf8(utf8.bytes + utf8.size, code);
    }
    replace(input, utf8);
    return SD_OK;
}

static void keep_only(sd_input *input, const char *begin, const char *end)
{
    input->size = (size_t)(end - begin);
    memmove(input->bytes, begin, input->size);
}

static void end_lines_with_lf(sd_input *input)
{
    char *text = input->bytes;
    if (memchr(text, '\r', input->size)) {
        size_t kept = 0;
        for (size_t at = 0; at < input->size; at++)
            if (text[at] != '\r')
                text[kept++] = text[at];
            else if (at + 1 == input->size || text[at + 1] != '\n')
                text[kept++] = '\n';
        input->size = kept;
    }
    if (input->size > 0 && text[input->size - 1] != '\n')
        text[input->size++] = '\n';
}

/* The first `tag` that is not in an SLHA comment, or NULL. */
static const char *find_tag(sd_span text, const char *tag)
{
    for (bool comment = false; !sd_is_empty(text); text.begin++) {
        comment = *text.begin == '#' || (comment && *text.begin != '\n');
        if (!comment && *text.begin == *tag && sd_starts_with(text, tag))
            return text.begin;
    }
    return NULL;
}

static bool is_xml(const sd_input *input)
{
    sd_span text = {input->bytes, input->bytes + input->size};
    const sd_span first = sd_take_word(&text);
    return sd_starts_with(first, "<LESHOUCHESEVENTS") || sd_starts_with(first, "<?XML") ||
           sd_starts_with(first, "<!--") || sd_starts_with(first, "<HEADER") ||
           sd_starts_with(first, "<SLHA");
}

static sd_status extract_slha_element(sd_input *input, sd_report *report)
{
    const char *limit = input->bytes + input->size;
    const char *open = find_tag((sd_span){input->bytes, limit}, "<SLHA");
    const char *begin = open ? find_tag((sd_span){open, limit}, ">") : NULL;
    const char *end = begin ? find_tag((sd_span){++begin, limit}, "</SLHA") : NULL;
    if (!end)
        return sd_fail(report, SD_ERROR_SYNTAX,
                       "this LHE file has no complete <slha> element in its first %d MiB; give the "
                       "parameter card instead",
                       SD_DOCUMENT_MAX_MIB);
    const char *data = find_tag((sd_span){begin, end}, "<![CDATA[");
    const char *data_end = data ? find_tag((sd_span){data, end}, "]]>") : NULL;
    if (data_end) {
        begin = data + strlen("<![CDATA[");
        end = data_end;
    }
    begin += *begin == '\n';
    for (const char *c = input->bytes; c < begin; c++)
        input->skipped_lines += *c == '\n';
    keep_only(input, begin, end);
    end_lines_with_lf(input);
    input->cut = false;
    input->excerpt = true;
    return SD_OK;
}

sd_status sd_input_decode(sd_input *input, sd_report *report)
{
    if (starts_with_bytes(input, "\x1f\x8b") && gunzip(input, report) != SD_OK)
        return report->status;
    const int high = utf16_high_byte(input);
    if (high >= 0 && convert_utf16(input, high, report) != SD_OK)
        return report->status;
    if (starts_with_bytes(input, "\xef\xbb\xbf"))
        keep_only(input, input->bytes + 3, input->bytes + input->size);
    /* A C string's terminator, or the end-of-file mark of DOS. */
    if (input->size > 0 && strchr("\x1a", input->bytes[input->size - 1]))
        input->size--;
    end_lines_with_lf(input);

    if (is_xml(input) && extract_slha_element(input, report) != SD_OK)
        return report->status;
    if (input->cut)
        return sd_fail(report, SD_ERROR_SYNTAX,
                       "the input is larger than the limit of %d MiB; give one spectrum at a time",
                       SD_DOCUMENT_MAX_MIB);
    if (memchr(input->bytes, '\0', input->size))
        return sd_fail(report, SD_ERROR_SYNTAX,
                       "the input holds zero bytes, so it is not SLHA; give plain or gzipped text "
                       "in ASCII, UTF-8 or UTF-16");
    return SD_OK;
}
