#pragma once

#include "core/io/format_list.h"
#include "core/io/tables/sheets.h"

namespace gmst {

/// Reads one file, as often as a question needs. It unpacks, decodes and cuts the file once, and
/// again only under options that change that.
class FileReader {
public:
    /// The content decides the format. The name's extension only settles what that leaves open.
    FileReader(QByteArray bytes, QString name) : bytes_(std::move(bytes)), name_(std::move(name)) {}

    const QString& name() const { return name_; }
    qsizetype size() const { return bytes_.size(); }
    bool isWorkbook() const { return !sheets_.empty(); }
    /// The rows of the last reading. Null if it did not get so far.
    Table* table() const { return lastTable_.get(); }
    /// The result is an instance only if it has no doubts. Throws a ParseError.
    Loaded read(const ReadOptions& options);

private:
    QString plainName() const;
    Loaded readWorkbook(const ReadOptions& options);
    Loaded readText(const ReadOptions& options);
    Loaded readContent(const Contents& content, const std::string& extension,
                       const ReadOptions& options);
    Loaded readAs(const FileFormat& format, Contents content, const ReadOptions& options);

    QByteArray bytes_;
    QString name_;
    bool wasPacked_ = false;
    std::vector<Sheet> sheets_;
    QByteArray text_;
    std::string encoding_; ///< Of that text.
    /// Of that text: by the separator that was asked for, or by the format that makes it.
    std::map<std::string, std::shared_ptr<Table>> tables_;
    std::shared_ptr<Table> lastTable_;
};

} // namespace gmst
