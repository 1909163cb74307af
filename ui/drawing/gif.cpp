#include "ui/drawing/gif.h"

#include "core/model/basics.h"

#include <gif_lib.h>

#include <array>
#include <span>

namespace gmst::ui {
namespace {

constexpr int unchanged = 255; ///< The transparent index.

void require(bool succeeded)
{
    if (!succeeded) {
        throw Error("the animation cannot be encoded as GIF");
    }
}

/// The figures are mostly flat colours, so the palette takes the commonest ones, and then those
/// that are worst served. giflib's own quantizer keeps five bits of a channel, and so turns white
/// background grey.
class Palette {
public:
    explicit Palette(std::span<const QRgb> pixels) : cells_(std::size_t{1} << 18U)
    {
        // A cell's colour is the one that most of its pixels have, by Boyer and Moore's vote.
        for (const QRgb pixel : pixels) {
            Cell& cell = cellOf(pixel);
            ++cell.count;
            cell.colour = cell.lead == 0 ? pixel : cell.colour;
            cell.lead += cell.colour == pixel ? 1 : -1;
        }
        std::vector<Cell> used;
        std::ranges::copy_if(cells_, std::back_inserter(used),
                             [](const Cell& cell) { return cell.count > 0; });
        std::ranges::stable_sort(used, std::greater<>(), &Cell::count);
        constexpr int commonest = 170;
        for (int index = 0; index < std::min(unchanged, sizeOf(used)); ++index) {
            const QRgb colour =
                (index < commonest ? used[index] : std::ranges::max(used, {}, &Cell::away)).colour;
            colours_[index] = {static_cast<GifByteType>(qRed(colour)),
                               static_cast<GifByteType>(qGreen(colour)),
                               static_cast<GifByteType>(qBlue(colour))};
            for (Cell& cell : used) {
                if (const int away = distance(cell.colour, colour); away < cell.away) {
                    cell.away = away;
                    cellOf(cell.colour).index = index;
                }
            }
        }
    }

    const GifColorType* colours() const { return colours_.data(); }

    GifPixelType indexOf(QRgb pixel) { return static_cast<GifPixelType>(cellOf(pixel).index); }

private:
    struct Cell {
        int count = 0;
        int lead = 0;
        QRgb colour = 0;
        int index = none; ///< Of the nearest colour in the palette,
        int away = 1000;  ///< and how far off that is.
    };

    static int distance(QRgb a, QRgb b)
    {
        return std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b))
               + std::abs(qBlue(a) - qBlue(b));
    }

    Cell& cellOf(QRgb pixel)
    {
        return cells_[qRed(pixel) / 4 * 4096 + qGreen(pixel) / 4 * 64 + qBlue(pixel) / 4];
    }

    std::vector<Cell> cells_;
    std::array<GifColorType, 256> colours_{};
};

std::span<const QRgb> pixelsOf(const QImage& image)
{
    return {reinterpret_cast<const QRgb*>(image.constBits()),
            static_cast<std::size_t>(image.sizeInBytes()) / sizeof(QRgb)};
}

} // namespace

GifEncoder::GifEncoder(QSize size)
{
    const auto append = [](GifFileType* file, const GifByteType* data, int count) {
        static_cast<QByteArray*>(file->UserData)
            ->append(reinterpret_cast<const char*>(data), count);
        return count;
    };
    file_ = EGifOpen(&bytes_, append, nullptr);
    require(file_ != nullptr);
    EGifSetGifVersion(file_, true);
    constexpr std::array<GifByteType, 3> loopForever{1, 0, 0};
    require(EGifPutScreenDesc(file_, size.width(), size.height(), 8, 0, nullptr) == GIF_OK
            && EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE) == GIF_OK
            && EGifPutExtensionBlock(file_, 11, "NETSCAPE2.0") == GIF_OK
            && EGifPutExtensionBlock(file_, loopForever.size(), loopForever.data()) == GIF_OK
            && EGifPutExtensionTrailer(file_) == GIF_OK);
}

GifEncoder::~GifEncoder()
{
    if (file_ != nullptr) {
        EGifCloseFile(file_, nullptr);
    }
}

void GifEncoder::add(const QImage& frame, int hundredths)
{
    const QImage image = frame.convertToFormat(QImage::Format_RGB32);
    const auto pixels = pixelsOf(image);
    const auto before = pixelsOf(previous_);
    Palette palette(pixels);
    std::vector<GifPixelType> indices(pixels.size());
    for (std::size_t pixel = 0; pixel < pixels.size(); ++pixel) {
        indices[pixel] = !before.empty() && before[pixel] == pixels[pixel]
                             ? unchanged
                             : palette.indexOf(pixels[pixel]);
    }
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths,
                                       before.empty() ? NO_TRANSPARENT_COLOR : unchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    const std::unique_ptr<ColorMapObject, decltype(&GifFreeMapObject)> colours(
        GifMakeMapObject(256, palette.colours()), GifFreeMapObject);
    require(colours
            && EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data())
                   == GIF_OK
            && EGifPutImageDesc(file_, 0, 0, image.width(), image.height(), false, colours.get())
                   == GIF_OK
            && EGifPutLine(file_, indices.data(), sizeOf(indices)) == GIF_OK);
    previous_ = image;
}

QByteArray GifEncoder::finish()
{
    require(EGifCloseFile(std::exchange(file_, nullptr), nullptr) == GIF_OK);
    return bytes_;
}

} // namespace gmst::ui
