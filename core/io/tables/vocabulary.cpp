#include "core/io/tables/vocabulary.h"

#include "core/io/text/text.h"
#include "core/model/basics.h"

#include <QRegularExpression>

#include <map>

namespace gmst {
namespace {

constexpr std::size_t longestHeading = 200;

/// In lower case. One that starts with * also counts inside a longer word.
const std::map<Word, std::string_view>& wordLists()
{
    static const std::map<Word, std::string_view> lists{
        {Word::X, "x xcoord xcoordinate coordx xpos posx xposition easting east pointx shape@x "
                  "shapex centroidx insidex"},
        {Word::Y, "y ycoord ycoordinate coordy ypos posy yposition northing north pointy shape@y "
                  "shapey centroidy insidey"},
        {Word::Latitude, "*latitud lat latitude *breitengrad latd latdd latdeg latm lats latmin "
                         "latsec intptlat широта enlem *纬度 *緯度 *위도"},
        {Word::Longitude, "*longitud lon longitude long lng *längengrad laengengrad lond longd "
                          "londd longdd londeg longdeg lonm longm lons longs lonmin longmin lonsec "
                          "longsec intptlon intptlong долгота boylam *经度 *経度 *經度 *경도"},
        {Word::Cluster, "cluster clusters clustername clusterid clusterno clusternumber "
                        "clusterlabel group groupid groupname set setid"},
        {Word::Name, "name nodename label site place"},
        {Word::Id, "id nodeid node nr no number"},
        {Word::Prize, "prize prizes reward profit"},

        {Word::Minutes, "m min mins minute minutes latm lonm longm latmin lonmin longmin"},
        {Word::Seconds, "s sec secs second seconds lats lons longs latsec lonsec longsec"},
        {Word::Hemisphere, "ns ew sn we h hem hemi hemisphere"},
        {Word::Direction, "dir direction ref sign"},
        {Word::OtherAngle, "rad rads radian radians gon grads mm ddmm ddmmss dm dms"},
        {Word::Depth, "z zcoord zcoordinate zpos shape@z alt altitude ele elev elevation depth"},
        {Word::Zone, "utm utmzone zone epsg srid crs"},
        {Word::Length, "mm cm m km ft feet yd mi miles metre metres meter meters"},
        {Word::Unit, "unit units uom currency einheit"},

        {Word::Area,
         "cluster group set *country nation state *province prov *region *county *district "
         "*borough boro *municip city cityname town township ward parish zone *area sector "
         "territory prefecture canton *department dept admin continent neighborhood neighbourhood "
         "suburb *land *kreis *bezirk *gemeinde stadt ort kanton pays région département "
         "departement commune ville *arrondissement quartier país pais estado uf provincia "
         "comunidad ciudad distrito barrio bairro cidade comune gemeente województwo powiat gmina "
         "kraj fylke kommune kommun län il ilçe область регион район город округ *省 *市 *区 *區 "
         "*県 *縣 *시도 *시군구 *자치구 *지역"},
        {Word::Kind,
         "line route network division operator brand chain *category type kind class league "
         "conference linie ligne línea linea réseau res линия *线 *線 *호선 *노선"},
        {Word::Title, "*name label title site place locality station stop airport nom "
                      "nombre nome naam navn namn nazwa název nimi libelle libellé denominazione "
                      "bezeichnung название наименование *名 *명 *역"},
        {Word::Code,
         "id *code no nr num number key *date *time year month day status updated source url uri "
         "link website email phone fax zip postcode address addr adresse street direction tz count "
         "file filename color colour note notes description"},

        {Word::Origin,
         "source src input from fromid fromnode origin orig originid tail inputid infid"},
        {Word::Destination,
         "target dst dest to toid tonode destination destinationid head targetid nearfid"},
        {Word::Cost, "cost costs weight distance dist length km miles metres meters time duration "
                     "minutes seconds price"},
        {Word::Edges, "edges links arcs adjacency neighbors neighbours costs weights distances "
                      "durations matrix"},

        {Word::Total, "total totals all overall centroid subtotal grandtotal sum average avg mean "
                      "summe zwischensumme "
                      "gesamt ergebnis gesamtergebnis mittelwert moyenne promedio totale totaal"},
        {Word::Missing,
         R"(na n/a n.a. <na> nan null <null> none \n - -- – ? . tbd unknown missing)"},
        {Word::Fault, "#n/a #nv #ref! #value! #div/0! #num! #name? #null! #spill! #calc! #error! "
                      "#wert! #bezug! #zahl!"},
        {Word::NoCluster,
         "(blank) (empty) n.d. k.a. notavailable unassigned undefined nodata [null] noise"}};
    return lists;
}

/// The same lists, word by word.
const std::vector<std::string_view>& wordsOf(Word word)
{
    static const auto lists = [] {
        std::map<Word, std::vector<std::string_view>> split;
        for (const auto& [key, list] : wordLists()) {
            split[key] = splitWords(list, " ");
        }
        return split;
    }();
    return lists.at(word);
}

} // namespace

std::optional<int> rankAs(std::string_view heading, Word word)
{
    std::string name =
        lowerCase(heading.substr(0, std::min(longestHeading, heading.find_first_of("(["))));
    std::erase_if(name, [](char letter) {
        return std::string_view(" _-./:#*'").find(letter) != std::string::npos;
    });
    const auto& words = wordsOf(word);
    const auto found = std::ranges::find_if(words, [&](std::string_view entry) {
        return entry.substr(entry.starts_with('*') ? 1 : 0) == name;
    });
    return found != words.end() ? std::optional(static_cast<int>(found - words.begin()))
                                : std::nullopt;
}

bool means(std::string_view cell, Word word)
{
    // It is asked of every row, so it makes no copy.
    const auto isSpeltAs = [&](std::string_view entry) {
        for (const char letter : cell) {
            if (letter != ' ' && (letter != ':' || word != Word::Total)) {
                if (!entry.starts_with(letter >= 'A' && letter <= 'Z'
                                           ? static_cast<char>(letter - 'A' + 'a')
                                           : letter)) {
                    return false;
                }
                entry.remove_prefix(1);
            }
        }
        return entry.empty();
    };
    return std::ranges::any_of(wordsOf(word), isSpeltAs);
}

bool mentions(std::string_view heading, Word word)
{
    static const QRegularExpression gap(R"([^\p{L}\p{M}@]+|(?<=\p{Ll})(?=\p{Lu}))");
    const QStringList words =
        QString::fromUtf8(heading.substr(0, longestHeading)).split(gap, Qt::SkipEmptyParts);
    constexpr int mostWords = 6; // More are a sentence.
    const std::string spaced = ' ' + words.join(' ').toLower().toStdString() + ' ';
    return words.size() <= mostWords
           && std::ranges::any_of(wordsOf(word), [&](std::string_view entry) {
                  const std::string sought = entry.starts_with('*')
                                                 ? std::string(entry.substr(1))
                                                 : ' ' + std::string(entry) + ' ';
                  return spaced.find(sought) != std::string::npos;
              });
}

} // namespace gmst
