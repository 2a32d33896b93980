// susydecay for C++11 and later: susydecay.h with RAII, exceptions and range-for.
// Units, options and the meaning of each call are documented there.
#ifndef SUSYDECAY_HPP
#define SUSYDECAY_HPP

#include "susydecay.h"

#include <algorithm>
#include <complex>
#include <initializer_list>
#include <map>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace susydecay
{

/// What every failed call throws, with the library's message.
class Error : public std::runtime_error
{
  public:
    Error(sd_status status, const std::string &message)
        : std::runtime_error(message), status_(status)
    {
    }

    sd_status status() const noexcept
    {
        return status_;
    }

  private:
    sd_status status_;
};

namespace detail
{

inline void require(sd_status status)
{
    if (status != SD_OK)
        throw Error(status, sd_last_error());
}

/// The result of a function that hands it over through its last argument.
template <class Result, class Function, class... Arguments>
Result fetch(Function function, Arguments... arguments)
{
    Result result{};
    require(function(arguments..., &result));
    return result;
}

template <class T> using Owner = std::unique_ptr<T, void (*)(T *)>;

template <class T> Owner<T> own(T *handle, void (*release)(T *))
{
    require(handle ? SD_OK : SD_ERROR_MEMORY);
    return Owner<T>(handle, release);
}

template <class Function, class... Arguments>
std::string fetch_text(Function function, Arguments... arguments)
{
    return own(fetch<char *>(function, arguments...), sd_text_free).get();
}

} // namespace detail

inline std::string version()
{
    return sd_version();
}

/// Names in the MSSM and SLHA1; a Table knows those of its own spectrum.
inline std::string particle_name(int pdg)
{
    return detail::fetch<const char *>(sd_particle_name, nullptr, pdg);
}

inline int particle_code(const std::string &name)
{
    return detail::fetch<int>(sd_particle_code, nullptr, name.c_str());
}

/// Options().set("scheme", "tree").set("min-br", 1e-4).set("qcd", false)
class Options
{
  public:
    Options() = default;

    Options(const Options &other)
    {
        for (const auto &setting : other.settings_)
            set(setting.first, setting.second);
    }

    Options(Options &&) = default;

    Options &operator=(Options other) noexcept
    {
        handle_.swap(other.handle_);
        settings_.swap(other.settings_);
        return *this;
    }

    Options &set(const std::string &name, const std::string &value)
    {
        if (!handle_)
            handle_ = detail::own(sd_options_new(), sd_options_free);
        detail::require(sd_options_set(handle_.get(), name.c_str(), value.c_str()));
        settings_.emplace_back(name, value);
        return *this;
    }

    template <class Number>
    typename std::enable_if<std::is_arithmetic<Number>::value, Options &>::type
    set(const std::string &name, Number value)
    {
        std::ostringstream text;
        text.imbue(std::locale::classic());
        text.precision(17);
        text << value;
        return set(name, text.str());
    }

    /// For calls of the C interface; NULL stands for the defaults.
    const sd_options *handle() const noexcept
    {
        return handle_.get();
    }

  private:
    detail::Owner<sd_options> handle_{nullptr, sd_options_free};
    std::vector<std::pair<std::string, std::string>> settings_;
};

/// The blocks of an SLHA file. A new one is empty, and a copy is independent.
class Spectrum
{
  public:
    Spectrum() : Spectrum(sd_spectrum_new())
    {
    }

    Spectrum(const Spectrum &other)
        : Spectrum(detail::fetch<sd_spectrum *>(sd_spectrum_copy, other.handle()))
    {
    }

    Spectrum(Spectrum &&) = default;

    Spectrum &operator=(Spectrum other) noexcept
    {
        handle_.swap(other.handle_);
        return *this;
    }

    static Spectrum from_file(const std::string &path)
    {
        return Spectrum(detail::fetch<sd_spectrum *>(sd_spectrum_read_file, path.c_str()));
    }

    /// The spectrum that follows from the weak-scale parameters of an input card.
    static Spectrum from_weak_scale(const Spectrum &card)
    {
        return Spectrum(detail::fetch<sd_spectrum *>(sd_spectrum_from_weak_scale, card.handle()));
    }

    static Spectrum from_text(const char *text)
    {
        return Spectrum(detail::fetch<sd_spectrum *>(sd_spectrum_read_text, text));
    }

    /// Also takes the bytes of a gzipped file.
    static Spectrum from_text(const std::string &text)
    {
        return Spectrum(
            detail::fetch<sd_spectrum *>(sd_spectrum_read_bytes, text.data(), text.size()));
    }

    double get(const std::string &block, int i = 0, int j = 0) const
    {
        return detail::fetch<double>(sd_spectrum_get, handle(), block.c_str(), i, j);
    }

    Spectrum &set(const std::string &block, int i, int j, double value)
    {
        detail::require(sd_spectrum_set(handle_.get(), block.c_str(), i, j, value));
        return *this;
    }

    Spectrum &set(const std::string &block, int i, double value)
    {
        return set(block, i, 0, value);
    }

    Spectrum &set(const std::string &block, double value)
    {
        return set(block, 0, 0, value);
    }

    /// set_entries("MASS", {{25, 125.1}, {1000021, 2200}})
    Spectrum &set_entries(const std::string &block, const std::map<int, double> &entries)
    {
        std::vector<int> indices;
        std::vector<double> values;
        for (const auto &entry : entries) {
            indices.push_back(entry.first);
            values.push_back(entry.second);
        }
        detail::require(sd_spectrum_set_entries(handle_.get(), block.c_str(),
                                                static_cast<int>(entries.size()), indices.data(),
                                                values.data()));
        return *this;
    }

    /// `rows` is a range of ranges of real or complex numbers, such as double[4][4].
    template <class Rows = std::initializer_list<std::initializer_list<std::complex<double>>>>
    Spectrum &set_matrix(const std::string &block, const Rows &rows)
    {
        std::vector<double> real, imaginary;
        int height = 0, width = 0;
        for (const auto &row : rows) {
            const auto length = static_cast<int>(std::distance(std::begin(row), std::end(row)));
            if (height++ > 0 && length != width)
                throw Error(SD_ERROR_ARGUMENT, "Block " + block + ": the rows differ in length");
            width = length;
            for (const auto &value : row) {
                real.push_back(std::real(value));
                imaginary.push_back(std::imag(value));
            }
        }
        const bool is_real = imaginary == std::vector<double>(imaginary.size());
        detail::require(sd_spectrum_set_matrix(handle_.get(), block.c_str(), height, width,
                                               real.data(), is_real ? nullptr : imaginary.data()));
        return *this;
    }

    double scale(const std::string &block) const
    {
        return detail::fetch<double>(sd_spectrum_get_scale, handle(), block.c_str());
    }

    Spectrum &set_scale(const std::string &block, double gev)
    {
        detail::require(sd_spectrum_set_scale(handle_.get(), block.c_str(), gev));
        return *this;
    }

    std::string to_text() const
    {
        return detail::fetch_text(sd_spectrum_to_text, handle());
    }

    std::string check(const Options &options = {}) const
    {
        return detail::fetch_text(sd_spectrum_check, handle(), options.handle());
    }

    const sd_spectrum *handle() const noexcept
    {
        return handle_.get();
    }

  private:
    explicit Spectrum(sd_spectrum *handle) : handle_(detail::own(handle, sd_spectrum_free))
    {
    }

    detail::Owner<sd_spectrum> handle_;
};

struct Channel {
    double branching_ratio, width;
    std::vector<int> daughters;
};

/// The decays of one parent. It keeps its table alive.
class Decay
{
  public:
    int pdg() const noexcept
    {
        return pdg_;
    }

    std::string name() const
    {
        return get<const char *>(sd_particle_name);
    }

    double mass() const
    {
        return get<double>(sd_table_mass);
    }

    double width() const
    {
        return get<double>(sd_table_width);
    }

    double lifetime() const
    {
        return get<double>(sd_table_lifetime);
    }

    double ctau() const
    {
        return get<double>(sd_table_ctau);
    }

    /// By falling branching ratio.
    std::vector<Channel> channels() const
    {
        std::vector<Channel> all(static_cast<std::size_t>(get<int>(sd_table_channel_count)));
        int position = 0, codes[SD_MAX_DAUGHTERS];
        for (Channel &channel : all) {
            detail::require(sd_table_channels(table_.get(), pdg_, position++, 1, codes,
                                              &channel.width, &channel.branching_ratio));
            channel.daughters.assign(codes, std::find(codes, codes + SD_MAX_DAUGHTERS, 0));
        }
        return all;
    }

    double partial_width(const std::vector<int> &daughters) const
    {
        return get<double>(sd_table_partial_width, static_cast<int>(daughters.size()),
                           daughters.data());
    }

    double branching_ratio(const std::vector<int> &daughters) const
    {
        return get<double>(sd_table_branching_ratio, static_cast<int>(daughters.size()),
                           daughters.data());
    }

    /// The next three need the option "uncertainties". They are absolute.
    double width_uncertainty() const
    {
        return get<double>(sd_table_width_uncertainty);
    }

    double partial_width_uncertainty(const std::vector<int> &daughters) const
    {
        return get<double>(sd_table_partial_width_uncertainty, static_cast<int>(daughters.size()),
                           daughters.data());
    }

    double branching_ratio_uncertainty(const std::vector<int> &daughters) const
    {
        return get<double>(sd_table_branching_ratio_uncertainty, static_cast<int>(daughters.size()),
                           daughters.data());
    }

  private:
    friend class Table;

    Decay(std::shared_ptr<const sd_table> table, int pdg) : table_(std::move(table)), pdg_(pdg)
    {
        width(); // Throws unless it is a parent.
    }

    template <class Result, class Function, class... Arguments>
    Result get(Function function, Arguments... arguments) const
    {
        return detail::fetch<Result>(function, table_.get(), pdg_, arguments...);
    }

    std::shared_ptr<const sd_table> table_;
    int pdg_;
};

/// The result, and a range of Decay. It never changes, so copies share it.
class Table
{
  public:
    /// Takes over a table from the C interface.
    explicit Table(sd_table *table) : handle_(table, sd_table_free)
    {
        const int count = detail::fetch<int>(sd_table_parent_count, table);
        for (int i = 0; i < count; i++)
            decays_.push_back((*this)[detail::fetch<int>(sd_table_parent, table, i)]);
    }

    Decay operator[](int pdg) const
    {
        return Decay(handle_, pdg);
    }

    Decay operator[](const std::string &name) const
    {
        return (*this)[code(name)];
    }

    bool contains(int pdg) const noexcept
    {
        double width;
        return sd_table_width(handle(), pdg, &width) == SD_OK;
    }

    std::vector<Decay>::const_iterator begin() const noexcept
    {
        return decays_.begin();
    }

    std::vector<Decay>::const_iterator end() const noexcept
    {
        return decays_.end();
    }

    std::size_t size() const noexcept
    {
        return decays_.size();
    }

    std::string name(int pdg) const
    {
        return detail::fetch<const char *>(sd_particle_name, handle(), pdg);
    }

    int code(const std::string &name) const
    {
        return detail::fetch<int>(sd_particle_code, handle(), name.c_str());
    }

    std::string scheme() const
    {
        return detail::fetch<const char *>(sd_table_scheme, handle());
    }

    bool has_uncertainties() const
    {
        return detail::fetch<int>(sd_table_has_uncertainties, handle()) != 0;
    }

    std::vector<std::string> warnings() const
    {
        std::vector<std::string> all;
        const int count = detail::fetch<int>(sd_table_warning_count, handle());
        for (int i = 0; i < count; i++)
            all.push_back(detail::fetch<const char *>(sd_table_warning, handle(), i));
        return all;
    }

    std::string to_text(const Options &options = {}) const
    {
        return detail::fetch_text(sd_table_to_text, handle(), nullptr, options.handle());
    }

    /// In SLHA, the spectrum comes first.
    std::string to_text(const Spectrum &spectrum, const Options &options = {}) const
    {
        return detail::fetch_text(sd_table_to_text, handle(), spectrum.handle(), options.handle());
    }

    void write(const std::string &path, const Options &options = {}) const
    {
        detail::require(sd_table_write_file(handle(), nullptr, options.handle(), path.c_str()));
    }

    void write(const std::string &path, const Spectrum &spectrum, const Options &options = {}) const
    {
        detail::require(
            sd_table_write_file(handle(), spectrum.handle(), options.handle(), path.c_str()));
    }

    std::string pack() const
    {
        char *bytes = nullptr;
        const auto size = detail::fetch<std::size_t>(sd_table_pack, handle(), &bytes);
        return std::string(detail::own(bytes, sd_text_free).get(), size);
    }

    static Table unpack(const std::string &bytes)
    {
        return Table(detail::fetch<sd_table *>(sd_table_unpack, bytes.data(), bytes.size()));
    }

    const sd_table *handle() const noexcept
    {
        return handle_.get();
    }

  private:
    std::shared_ptr<const sd_table> handle_;
    std::vector<Decay> decays_;
};

inline Table compute(const Spectrum &spectrum, const Options &options = {})
{
    return Table(detail::fetch<sd_table *>(sd_compute_all, spectrum.handle(), options.handle()));
}

/// What became of one spectrum of a batch.
class Outcome
{
  public:
    Outcome(std::shared_ptr<const Table> table, Error error)
        : table_(std::move(table)), error_(std::move(error))
    {
    }

    explicit operator bool() const noexcept
    {
        return table_ != nullptr;
    }

    /// Throws the error of a spectrum that failed.
    const Table &table() const
    {
        return table_ ? *table_ : throw error_;
    }

  private:
    std::shared_ptr<const Table> table_;
    Error error_;
};

/// On `threads` threads, or one per core. A spectrum that fails does not stop the others.
inline std::vector<Outcome> compute_batch(const std::vector<Spectrum> &spectra,
                                          const Options &options = {}, int threads = 0)
{
    struct Results {
        std::vector<sd_table *> tables;
        std::vector<char *> errors;
        ~Results()
        {
            std::for_each(tables.begin(), tables.end(), sd_table_free);
            std::for_each(errors.begin(), errors.end(), sd_text_free);
        }
    } raw{std::vector<sd_table *>(spectra.size()), std::vector<char *>(spectra.size())};
    std::vector<sd_status> statuses(spectra.size());
    std::vector<const sd_spectrum *> handles;
    for (const Spectrum &spectrum : spectra)
        handles.push_back(spectrum.handle());
    sd_compute_batch(static_cast<int>(handles.size()), handles.data(), options.handle(), threads,
                     raw.tables.data(), statuses.data(), raw.errors.data());

    std::vector<Outcome> outcomes;
    for (std::size_t i = 0; i < handles.size(); i++) {
        if (!raw.errors[i])
            detail::require(statuses[i]); // The call itself failed.
        sd_table *table = nullptr;
        std::swap(table, raw.tables[i]);
        const auto owned = table ? std::make_shared<const Table>(Table(table)) : nullptr;
        outcomes.emplace_back(owned, Error(statuses[i], table ? "" : raw.errors[i]));
    }
    return outcomes;
}

inline Decay compute_parent(const Spectrum &spectrum, int pdg, const Options &options = {})
{
    return Table(detail::fetch<sd_table *>(sd_compute_parent, spectrum.handle(), options.handle(),
                                           pdg))[pdg];
}

} // namespace susydecay

#endif
