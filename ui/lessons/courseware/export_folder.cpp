#include "ui/lessons/courseware/export_folder.h"

#include "core/io/text/disk.h"

#include <QCryptographicHash>

#include <ranges>

namespace gmst::ui {
namespace {

bool isInTheWay(const QFileInfo& file)
{
    return file.exists() || file.isSymLink();
}

/// A file's line in the list, as sha256sum writes it.
QString listedLine(const QFileInfo& file)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (QFile bytes(file.filePath()); file.isFile() && bytes.open(QIODevice::ReadOnly)) {
        hash.addData(&bytes);
    }
    return hash.result().toHex() + "  " + file.fileName();
}

} // namespace

ExportFolder::ExportFolder(const QString& path, const QString& kind, QStringList names,
                           bool overwrites, const QStringList& unlisted)
    : folder_(path), listPath_(folder_.filePath(".gmst-" + kind)), names_(std::move(names)),
      overwrites_(overwrites)
{
    if (QFileInfo(listPath_).isFile()) {
        oldLines_ = QString(readBytes(listPath_)).split('\n', Qt::SkipEmptyParts);
    }
    for (const QString& line : oldLines_) {
        // A list cannot reach beyond its folder.
        doomed_.append(QFileInfo(line.section("  ", 1)).fileName());
    }
    doomed_ = (oldLines_.isEmpty() ? unlisted : doomed_) + names_;
    doomed_.removeAll(QString());
    doomed_.removeDuplicates();
    refuseForeignFiles();
    makeFolder(path);
    if (!draft_.emplace(listPath_ + "-XXXXXX").isValid()) {
        throw Error((path + ": cannot be written: " + draft_->errorString()).toStdString());
    }
}

void ExportFolder::refuseForeignFiles() const
{
    QStringList foreign;
    for (const QString& name : doomed_) {
        const QFileInfo file(folder_.filePath(name));
        if (file.isDir()) {
            throw Error(file.filePath().toStdString() + ": cannot be written: it is a folder");
        }
        if (!overwrites_ && isInTheWay(file) && !oldLines_.contains(listedLine(file))) {
            foreign.append(file.filePath());
        }
    }
    if (!foreign.isEmpty()) {
        const QString more =
            foreign.size() > 1 ? QString(" and %1 more").arg(foreign.size() - 1) : "";
        throw ForeignFile(
            (foreign.front() + more
             + " would be lost: not known to be from an earlier export, or edited since")
                .toStdString());
    }
}

void ExportFolder::write(const QString& name, std::string_view bytes)
{
    writeAtomically(draft_->filePath(name), bytes);
}

void ExportFolder::commit()
{
    refuseForeignFiles(); // The user may have saved one meanwhile.
    QStringList lines;
    for (const QString& name : names_) {
        lines.append(listedLine(QFileInfo(draft_->filePath(name))));
    }
    writeAtomically(listPath_, (oldLines_ + lines).join('\n').toStdString() + '\n');
    for (const QString& name : std::views::reverse(doomed_)) {
        if (QFile file(folder_.filePath(name)); isInTheWay(QFileInfo(file)) && !file.remove()) {
            throw Error(
                (file.fileName() + ": cannot be replaced: " + file.errorString()).toStdString());
        }
    }
    for (const QString& name : names_) {
        if (QFile file(draft_->filePath(name)); !file.rename(folder_.filePath(name))) {
            throw Error((folder_.filePath(name) + ": cannot be written: " + file.errorString())
                            .toStdString());
        }
    }
    writeAtomically(listPath_, lines.join('\n').toStdString() + '\n');
}

} // namespace gmst::ui
