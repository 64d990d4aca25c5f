#include "app/gui/bookmark_file.h"

#include "app/site/json_reader.h"
#include "app/site/link_files.h"
#include "protocols/core/error.h"

#include <QJsonDocument>

namespace fieldwatch {

namespace {

constexpr int bookmarkFormat = 1;

QString bookmarkPath(const QString& dataFolder)
{
    return QDir(dataFolder).filePath("bookmarks.json");
}

} // namespace

std::vector<Bookmark> loadBookmarks(const QString& dataFolder)
{
    const QString path = bookmarkPath(dataFolder);
    std::vector<Bookmark> bookmarks;
    if (!QFileInfo::exists(path))
        return bookmarks;
    const QByteArray content = readAttachment(path).content;
    try {
        JsonReader file(parseJsonObject(content), {});
        file.integer("format", 1, bookmarkFormat);
        for (const auto& item : file.array("bookmarks")) {
            JsonReader reader(item.toObject(), QString("bookmarks[%1].").arg(bookmarks.size()));
            bookmarks.push_back({reader.text("place"), Time(Duration(reader.text("time_ns").toLongLong())),
                                 reader.text("frame").toULongLong(),
                                 fromHex(reader.text("bytes")).value_or(Bytes()), reader.text("note")});
        }
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
    return bookmarks;
}

void saveBookmarks(const QString& dataFolder, const std::vector<Bookmark>& bookmarks)
{
    // A file that cannot be read is not written over.
    loadBookmarks(dataFolder);
    QJsonArray list;
    // Nanoseconds are text, since many JSON readers round numbers this large.
    for (const Bookmark& bookmark : bookmarks)
        list.append(QJsonObject{{"place", bookmark.place},
                                {"time_ns", QString::number(bookmark.time.time_since_epoch().count())},
                                {"frame", QString::number(bookmark.number)},
                                {"bytes", toHex(bookmark.bytes)},
                                {"note", bookmark.note}});
    QDir().mkpath(dataFolder);
    writeWholeFile(bookmarkPath(dataFolder),
                   QJsonDocument(QJsonObject{{"format", bookmarkFormat}, {"bookmarks", list}}).toJson());
}

} // namespace fieldwatch
