-- Shows Fieldwatch recordings in Wireshark: protocol, direction, addresses, function and markers.
-- Copy this file to the folder named under Help > About Wireshark > Folders > Personal Lua Plugins, or run
--     tshark -X lua_script:fieldwatch.lua -r RECORDING.pcapng

local fieldwatch = Proto("fieldwatch", "Fieldwatch recording")

local fields = {
    link = ProtoField.string("fieldwatch.link", "Link"),
    protocol = ProtoField.string("fieldwatch.protocol", "Protocol"),
    direction = ProtoField.string("fieldwatch.direction", "Direction"),
    source = ProtoField.string("fieldwatch.source", "Source"),
    destination = ProtoField.string("fieldwatch.destination", "Destination"),
    purpose = ProtoField.string("fieldwatch.function", "Function"),
    rejected = ProtoField.string("fieldwatch.rejected", "Rejected"),
    marker = ProtoField.string("fieldwatch.marker", "Marker"),
}
fieldwatch.fields = fields

local rejection = ProtoExpert.new("fieldwatch.not_a_frame", "These bytes are not a frame",
    expert.group.MALFORMED, expert.severity.WARN)
fieldwatch.experts = { rejection }

local interface_name = Field.new("frame.interface_name")
local interface_description = Field.new("frame.interface_description")
local packet_direction = Field.new("frame.packet_flags_direction")
local packet_comment = Field.new("frame.comment")

-- Wireshark's Lua versions share no bit operators.
local function bits(value, lowest, count)
    return math.floor(value / 2 ^ lowest) % math.floor(2 ^ count)
end

local function named(names, code, otherwise)
    return names[code] or string.format("%s 0x%02X", otherwise, code)
end

-- Each reader takes a frame's bytes as a string, and returns source, destination and function.
-- It returns nothing for bytes that are too short.
local readers = {}

local function fire_reader(at, first_opcode)
    local opcodes = {
        [0x01] = first_opcode, [0x02] = "Transponder information", [0x03] = "Inhibit inputs",
        [0x04] = "Inhibit outputs", [0x05] = "Operation test", [0x06] = "Output test", [0x07] = "Stop all",
        [0x08] = "Start all", [0x09] = "Accumulation time", [0x0A] = "Set outputs", [0x11] = "Status poll",
        [0x12] = "Transponder reply", [0x81] = "Fire report", [0x82] = "Open-circuit report",
        [0x83] = "Silent-transponder report", [0xA0] = "Acknowledge",
    }
    return function(frame)
        local number, opcode = frame:byte(at, at + 1)
        if not opcode then return end
        local purpose = named(opcodes, opcode, "Opcode")
        if opcode >= 0x80 or opcode == 0x12 then return number, "Host", purpose end
        return "Host", number, purpose
    end
end
readers["fire"] = fire_reader(3, "Panel information")
readers["fire-loop"] = fire_reader(2, "Status poll")

local eis_types = {
    [0x10] = "Initial poll", [0x20] = "Poll", [0x30] = "Control", [0x40] = "Master clock", [0x50] = "Train number",
    [0x11] = "Full image", [0x21] = "Update", [0x31] = "Mode change", [0x41] = "ACK", [0x51] = "NAK",
}
readers["eis"] = function(frame)
    local kind = frame:byte(4)
    if not kind then return end
    if kind % 2 == 1 then return "EIS", "LDTS", named(eis_types, kind, "Type") end
    return "LDTS", "EIS", named(eis_types, kind, "Type")
end

readers["eis-a"] = function(frame)
    if #frame == 1 then
        return nil, nil, named({ [0x02] = "STX", [0x10] = "DLE", [0x15] = "NAK" }, frame:byte(), "Character")
    end
    local first, second, order = frame:byte(1, 3)
    if #frame < 7 or (first ~= 0x00 and first ~= 0xFF) or second ~= 0 then return nil, nil, "Block" end
    if order == 0 then return "EIS", "LDTS", "Reaction" end
    return "LDTS", "EIS", named({ [0x41] = "SEND", [0x45] = "FETCH" }, order, "Command")
end

readers["eis-b"] = function(frame)
    -- FF 00 marks the character whose ninth bit is set, and FF is doubled after it.
    local source, kind = frame:sub(4):gsub("\255\255", "\255"):byte(1, 2)
    if not kind then return end
    local function address(byte) return bits(byte, 4, 4) .. "/" .. bits(byte, 0, 4) end
    return address(source), address(frame:byte(3)), string.format("Type 0x%02X", kind % 128)
end

local fdl_requests = {
    [0] = "Time event", [3] = "SDA low", [4] = "SDN low", [5] = "SDA high", [6] = "SDN high", [7] = "MSRD",
    [9] = "FDL status", [12] = "SRD low", [13] = "SRD high", [14] = "Ident", [15] = "LSAP status",
}
local dp_services = {
    [55] = "Set_Slave_Add", [56] = "Rd_Inp", [57] = "Rd_Outp", [58] = "Global_Control", [59] = "Get_Cfg",
    [60] = "Slave_Diag", [61] = "Set_Prm", [62] = "Chk_Cfg",
}
local function station(byte)
    return byte % 128 == 127 and "all" or byte % 128
end
readers["profibus"] = function(frame)
    local start = frame:byte()
    if start == 0xE5 then return nil, nil, "SC" end
    local at = start == 0x68 and 5 or 2
    local to, from, control = frame:byte(at, at + 2)
    if start == 0xDC and from then return station(from), station(to), "Token" end
    if not control then return end
    local destination_sap = to >= 128 and frame:byte(at + 3)
    local source_sap = from >= 128 and frame:byte(destination_sap and at + 4 or at + 3)
    local code, purpose = control % 16, nil
    if bits(control, 6, 1) == 0 then
        purpose = source_sap and dp_services[source_sap]
            or not source_sap and (code == 8 or code == 10) and "Data_Exchange" or "Response"
    else
        purpose = destination_sap and dp_services[destination_sap]
            or not destination_sap and (code == 12 or code == 13) and "Data_Exchange"
            or named(fdl_requests, code, "Function")
    end
    return station(from), station(to), purpose
end

local f_codes = {
    [0] = "Process data, 16 bits", "Process data, 32 bits", "Process data, 64 bits", "Process data, 128 bits",
    "Process data, 256 bits", [8] = "Mastership offer", [9] = "General event poll", [12] = "Message data",
    [13] = "Group event poll", [14] = "Single event poll", [15] = "Device status",
}
-- The master frame's word from any of the three forms that docs/mvb.md describes, and whether it is a broadcast.
local function mvb_word(frame)
    local first = frame:byte()
    if first == 0xB1 and #frame >= 21 then
        local kind = bits(frame:byte(2), 6, 2)
        if kind < 2 then return frame:byte(20) * 256 + frame:byte(21), kind == 1 end
    elseif first == 0x7E or first == 0x21 then
        local plain = frame:gsub("^~+", ""):gsub("}(.)", function(escaped)
            local byte = escaped:byte()
            return string.char(bits(byte, 5, 1) == 1 and byte - 32 or byte + 32)
        end)
        local size, high, low = plain:byte(2, 4)
        if low then return size % 16 * 4096 + high % 16 * 256 + low end
    else
        local mark, digits = frame:match("^[^;\t]*[;\t][%s\"]*(T?)(%x%x%x%x)")
        if not digits then mark, digits = frame:match("^[^,]*,[%s\"]*(T?)(%x%x%x%x)") end
        if digits then return tonumber(digits, 16), mark == "T" end
    end
end
readers["mvb"] = function(frame)
    local word, broadcast = mvb_word(frame)
    if not word then return end
    if broadcast then return "Master", "All", "HR-MVB basic period" end
    local code = bits(word, 12, 4)
    return "Master", string.format("0x%03X", word % 4096), "F" .. code .. " " .. (f_codes[code] or "Reserved F-code")
end

local lon_management = {
    [0x51] = "Query status", [0x52] = "Proxy", [0x53] = "Clear status", [0x61] = "Query ID",
    [0x62] = "Respond to query", [0x63] = "Update domain", [0x64] = "Leave domain", [0x65] = "Update key",
    [0x66] = "Update address", [0x67] = "Query address", [0x68] = "Query variable configuration",
    [0x69] = "Update group address", [0x6A] = "Query domain", [0x6B] = "Update variable configuration",
    [0x6C] = "Set mode", [0x6D] = "Read memory", [0x6E] = "Write memory", [0x6F] = "Recompute checksum",
    [0x70] = "Wink", [0x71] = "Refresh memory", [0x72] = "Query self-identification", [0x73] = "Fetch variable",
    [0x7F] = "Service pin",
}

-- The LonTalk frame inside a U50, U61 or IP-852 wrapping; or nothing, and what the packet is instead.
local function lon_unwrapped(frame)
    if #frame < 4 then return end
    local a, b, c, d = frame:byte(1, 4)
    local u50 = a == 0x7E and bits(b, 3, 1) == 0 and (a + b + c + d) % 256 == 0
    if u50 and b % 16 ~= 2 then return nil, "Link control" end
    if u50 or (a == 0x7E and b == 0) then
        local message = frame:sub(u50 and 5 or 3):gsub("~~", "~")
        local command = message:byte(2)
        if command == 0x12 or command == 0x13 or command == 0x1A then return message:sub(3, message:byte() + 1) end
        return nil, command and named({ [0x50] = "Interface reset" }, command, "Interface command")
    end
    if #frame >= 20 and a * 256 + b == #frame and c % 128 == 1 and d < 128 and frame:byte(6) < 128 then
        if d ~= 1 or frame:byte(6) % 32 ~= 0 then return nil, string.format("IP-852 packet 0x%02X", d) end
        return frame:sub(21 + 4 * frame:byte(5))
    end
    return frame
end

local function lon_function(layer, version, pdu)
    local kind = bits(pdu:byte() or 0, 4, 3)
    if layer == 2 then return kind % 4 >= 2 and "Authentication reply" or "Authentication challenge" end
    if layer < 2 and kind == 2 then return layer == 0 and "Acknowledgement" or "Response" end
    if layer < 2 and kind >= 4 then return "Reminder" end
    local code = pdu:byte(layer == 3 and 1 or version == 0 and 2 or 3)
    if not code then return end
    if code >= 0x80 then return layer == 1 and "Variable poll" or "Variable update" end
    return named(lon_management, code, "Message")
end

readers["lon"] = function(wrapped)
    local frame, other = lon_unwrapped(wrapped)
    if not frame or #frame < 6 then return nil, nil, other end
    local header, subnet, node, first, second = frame:byte(2, 6)
    local format, destination, length = bits(header, 2, 2), nil, 5
    if format == 0 then
        destination = first == 0 and "broadcast" or "subnet " .. first
    elseif format == 1 then
        destination = "group " .. first
    elseif format == 2 then
        destination, length = first .. "/" .. second % 128, node >= 128 and 6 or 8
    else
        destination, length = frame:sub(6, 11):gsub(".", function(byte) return ("%02X"):format(byte:byte()) end), 11
    end
    local domain = ({ 0, 1, 3, 6 })[header % 4 + 1]
    return subnet .. "/" .. node % 128, destination,
        lon_function(bits(header, 4, 2), bits(header, 6, 2), frame:sub(length + domain + 1))
end

local function value_of(field)
    local found = field()
    return found and found.value
end

local encapsulations = DissectorTable.get("wtap_encap")
local user0 = (wtap_encaps or wtap).USER0
local usual = encapsulations:get_dissector(user0)

function fieldwatch.dissector(buffer, packet, root)
    -- A quotation mark inside a JSON string has a backslash before it, so a link's name cannot imitate the key.
    local protocol = (value_of(interface_description) or ""):match('[{,]"protocol":"([%w-]+)"')
    if not protocol then
        return usual and usual:call(buffer, packet, root) or 0
    end
    local tree = root:add(fieldwatch, buffer())
    local function show(field, value)
        if value then tree:add(field, tostring(value)) end
    end
    packet.cols.protocol = protocol
    show(fields.link, value_of(interface_name))
    show(fields.protocol, protocol)

    local comment, flags = value_of(packet_comment), value_of(packet_direction)
    if buffer:len() == 0 and not flags then
        show(fields.marker, comment)
        packet.cols.info = "Marker: " .. (comment or "")
        return 0
    end
    local direction = flags == 2 and "out" or "in"
    show(fields.direction, direction)
    local cause = comment and comment:match("^rejected (.+)")
    if cause then
        show(fields.rejected, cause)
        tree:add_proto_expert_info(rejection)
        packet.cols.info = direction .. ", rejected: " .. cause
    elseif readers[protocol] and buffer:len() > 0 then
        local source, destination, purpose = readers[protocol](buffer:raw())
        show(fields.source, source)
        show(fields.destination, destination)
        show(fields.purpose, purpose)
        packet.cols.src = tostring(source or "")
        packet.cols.dst = tostring(destination or "")
        packet.cols.info = purpose and direction .. ", " .. purpose or direction
    end
    return buffer:len()
end

encapsulations:add(user0, fieldwatch)
