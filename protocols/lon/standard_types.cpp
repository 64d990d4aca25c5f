#include "protocols/lon/value_type.h"

#include <algorithm>

namespace fieldwatch::lon {

namespace {

constexpr ValueType unsignedType(int index, const char* name, double step, const char* unit,
                                 bool invalid = false)
{
    return {index, name, Encoding::Unsigned, 2, step, unit, invalid};
}

constexpr ValueType signedType(int index, const char* name, double step, const char* unit,
                               bool invalid = false)
{
    return {index, name, Encoding::Signed, 2, step, unit, invalid};
}

constexpr ValueType floatType(int index, const char* name, const char* unit)
{
    return {index, name, Encoding::Float, 4, 1, unit};
}

constexpr ValueType enumerationType(int index, const char* name, const char* words)
{
    return {index, name, Encoding::Enumeration, 1, 1, "", false, 0, words};
}

constexpr ValueType structureType(int index, const char* name, std::size_t size, const char* members)
{
    return {index, name, Encoding::Structure, size, 1, "", false, 0, members};
}

// Indexes from 1000 on are our own, for members of structures.
constexpr std::array standardTypes{
    signedType(1, "amp", 0.1, "A"),
    unsignedType(8, "count", 1, ""),
    signedType(9, "count_inc", 1, ""),
    unsignedType(13, "elec_kwh", 1, "kWh"),
    unsignedType(14, "elec_whr", 0.1, "Wh"),
    unsignedType(15, "flow", 1, "l/s", true),
    ValueType{21, "lev_cont", Encoding::Unsigned, 1, 0.5, "%", false, 0, "", ValueRange{0, 100}},
    enumerationType(22, "lev_disc", "off low medium high on"),
    unsignedType(27, "power", 0.1, "W"),
    unsignedType(28, "power_kilo", 0.1, "kW"),
    unsignedType(29, "ppm", 1, "ppm"),
    signedType(30, "press", 0.1, "kPa", true),
    unsignedType(34, "speed", 0.1, "m/s"),
    ValueType{36, "str_asc", Encoding::Text, 31},
    ValueType{39, "temp", Encoding::Unsigned, 2, 0.1, "°C", false, -2740},
    signedType(44, "volt", 0.1, "V"),
    floatType(51, "count_f", ""),
    floatType(52, "count_inc_f", ""),
    floatType(57, "power_f", "W"),
    floatType(63, "temp_f", "°C"),
    enumerationType(69, "config_src", "local external"),
    ValueType{73, "file_req", Encoding::Opaque, 12},
    ValueType{74, "file_status", Encoding::Opaque, 27},
    unsignedType(76, "freq_hz", 0.1, "Hz"),
    unsignedType(79, "lux", 1, "lx"),
    signedType(81, "lev_percent", 0.005, "%", true),
    unsignedType(82, "multiplier", 0.0005, ""),
    ValueType{83, "state", Encoding::Opaque, 2},
    structureType(84, "time_stamp", 7, "9 1000 1000 1000 1000 1000"),
    ValueType{87, "elapsed_tm", Encoding::Elapsed, 7, 0.001, "s", true},
    ValueType{90, "file_pos", Encoding::Opaque, 6},
    structureType(92, "obj_request", 3, "8 1002"),
    ValueType{93, "obj_status", Encoding::Opaque, 6},
    structureType(95, "switch", 2, "21 1001"),
    unsignedType(102, "rpm", 1, "/min", true),
    signedType(104, "angle_deg", 0.02, "°", true),
    signedType(105, "temp_p", 0.01, "°C", true),
    structureType(106, "temp_setpt", 12, "105 105 105 105 105 105"),
    unsignedType(107, "time_sec", 0.1, "s", true),
    enumerationType(108, "hvac_mode",
                    "auto heat warm-up cool night-purge pre-cool off test emergency-heat fan-only"),
    enumerationType(109, "occupancy", "occupied unoccupied bypass standby"),
    structureType(112, "hvac_status", 12, "108 81 81 81 81 81 1000"),
    signedType(113, "press_p", 1, "Pa", true),
    ValueType{114, "address", Encoding::Opaque, 2},
    structureType(115, "scene", 2, "1000 1000"),
    structureType(117, "setting", 4, "1000 21 104"),
    unsignedType(123, "time_min", 1, "min"),
    unsignedType(124, "time_hour", 1, "h"),
    unsignedType(138, "volt_ac", 1, "V", true),
    unsignedType(139, "amp_ac", 1, "A", true),
    ValueType{146, "elec_kwh_l", Encoding::Signed, 4, 0.1, "kWh", true},
    signedType(147, "temp_diff_p", 0.01, "K", true),
    unsignedType(161, "flow_p", 0.01, "m³/h", true),
    ValueType{166, "nv_type", Encoding::Opaque, 19},
    ValueType{1000, "", Encoding::Unsigned, 1},
    enumerationType(1001, "", "off on"),
    enumerationType(1002, "", "normal disable report-status 3 4 5 override enable end-override clear-status"),
};

} // namespace

ValueType ValueType::standard(int index, std::size_t size)
{
    const auto* found = std::ranges::find(standardTypes, index, &ValueType::index);
    if (found == standardTypes.end())
        return {.index = index, .size = size};
    return size == 0 || size == found->size ? *found : ValueType{.size = size};
}

} // namespace fieldwatch::lon
