# The forms' fields, by the section that owns them; `any` serves where a section has no entry.
# Each text stands in English, Czech and German, as a list or as three lines: "label | help".
any:
  name: [Name, Název, Name]
  boiler: |
    Boiler | Flowset knows the listed makes and gateways. If Home Assistant already has entities that control your boiler, take the first choice.
    Kotel | Uvedené značky a brány Flowset zná. Pokud už Home Assistant má entity, které kotel ovládají, zvolte první možnost.
    Kessel | Die aufgeführten Fabrikate und Gateways kennt Flowset. Hat Home Assistant schon Entitäten, die den Kessel steuern, wähle den ersten Eintrag.
  kind: [Kind of device, Druh zařízení, Geräteart]
  point: [Point, Datový bod, Datenpunkt]
  source: [Reached through, Dostupný přes, Erreichbar über]
  exported: [Site file, Soubor soustavy, Anlagendatei]
  control: |
    Let Flowset control the boiler | Off, Flowset only watches and shows what it would write. The Control switch changes this at any time.
    Nechat Flowset řídit kotel | Po vypnutí Flowset jen sleduje a ukazuje, co by zapsal. Kdykoli to změníte přepínačem Řízení.
    Flowset den Kessel steuern lassen | Ausgeschaltet beobachtet Flowset nur und zeigt, was es schreiben würde. Der Schalter Steuerung ändert das jederzeit.
  emitter: ["What heats the rooms?", "Čím se místnosti vytápějí?", "Was heizt die Räume?"]
  design_outdoor: |
    Coldest winter weather | The outdoor temperature that the heating was sized for: that of a very cold day where you live.
    Nejchladnější zimní počasí | Venkovní teplota, na kterou je topení navrženo: teplota velmi mrazivého dne u vás.
    Kältestes Winterwetter | Die Außentemperatur, für die die Heizung ausgelegt ist: die eines sehr kalten Tages bei dir.
  design_flow: [Flow temperature in the coldest weather, Teplota přívodu v největším mrazu, Vorlauftemperatur bei größter Kälte]
  design_return: [Return temperature in the coldest weather, Teplota zpátečky v největším mrazu, Rücklauftemperatur bei größter Kälte]
  room_sensor: |
    Room temperature | Optional. With it, Flowset corrects the curve and learns the right one.
    Teplota v místnosti | Nepovinné. Flowset podle ní křivku opravuje a naučí se tu správnou.
    Raumtemperatur | Optional. Damit korrigiert Flowset die Heizkurve und lernt die richtige.
  comfort: [Comfort temperature, Komfortní teplota, Komforttemperatur]
  reduced: |
    Reduced temperature | Outside the comfort times.
    Útlumová teplota | Mimo komfortní časy.
    Absenktemperatur | Außerhalb der Komfortzeiten.
  schedule: |
    Comfort times | One line for each group of days, such as “mon-fri: 06:00-08:00, 16:00-22:00” and “sat-sun: 07:00-23:00”. Empty means always.
    Komfortní časy | Jeden řádek pro každou skupinu dnů (anglické zkratky), např. „mon-fri: 06:00-08:00, 16:00-22:00“ a „sat-sun: 07:00-23:00“. Prázdné pole znamená stále.
    Komfortzeiten | Eine Zeile je Gruppe von Tagen (englische Kürzel), etwa „mon-fri: 06:00-08:00, 16:00-22:00“ und „sat-sun: 07:00-23:00“. Leer heißt immer.
  schedule_helper: [Or take the times from a schedule helper, Nebo převzít časy z pomocníka Rozvrh, Oder die Zeiten aus einem Zeitplan-Helfer nehmen]
  mode: [Mode, Režim, Betriebsart]
  min_flow: [Lowest flow temperature, Nejnižší teplota přívodu, Niedrigste Vorlauftemperatur]
  max_flow: [Highest flow temperature, Nejvyšší teplota přívodu, Höchste Vorlauftemperatur]
  pump: [Pump, Čerpadlo, Pumpe]
  overrun: [Pump overrun, Doběh čerpadla, Pumpennachlauf]
  target: [Hot-water temperature, Teplota teplé vody, Warmwassertemperatur]
  flow: [Flow temperature, Teplota přívodu, Vorlauftemperatur]
  flame: [Flame, Plamen, Flamme]
  flow_setpoint: [Flow setpoint, Požadovaná teplota přívodu, Vorlaufsollwert]
  heat_enable: [Heating on and off, Zapnutí topení, Heizfreigabe]
  dhw_setpoint: [Hot-water setpoint, Požadovaná teplota teplé vody, Warmwassersollwert]
  dhw_enable: [Hot water on and off, Zapnutí teplé vody, Warmwasserfreigabe]
  repeat: |
    Write again every | For a device that forgets a value unless it is repeated.
    Zapisovat znovu každých | Pro zařízení, které hodnotu bez opakování zapomene.
    Erneut schreiben alle | Für ein Gerät, das einen Wert ohne Wiederholung vergisst.
  stored: |
    The device stores the value for good | Such memory wears out, so Flowset then writes seldom.
    Zařízení hodnotu trvale ukládá | Taková paměť se opotřebovává, proto Flowset zapisuje jen zřídka.
    Das Gerät speichert den Wert dauerhaft | Solcher Speicher verschleißt, daher schreibt Flowset dann selten.
  topic: [MQTT topic, Téma MQTT, MQTT-Topic]
  path: |
    Key in the message | For JSON messages, such as “temperature”. Dots reach nested keys.
    Klíč ve zprávě | Pro zprávy JSON, např. „temperature“. Vnořené klíče oddělte tečkou.
    Schlüssel in der Nachricht | Für JSON-Nachrichten, etwa „temperature“. Punkte führen zu verschachtelten Schlüsseln.
  scale: |
    Scale | 0.1 if the raw value 215 means 21.5.
    Měřítko | 0,1, pokud surová hodnota 215 znamená 21,5.
    Skalierung | 0,1, wenn der Rohwert 215 für 21,5 steht.
  max_age: |
    Greatest age of a reading | An older one counts as lost. Without it, an entity counts as fresh while it is available.
    Nejvyšší stáří hodnoty | Starší hodnota se bere jako ztracená. Bez něj platí entita za čerstvou, dokud je dostupná.
    Höchstalter eines Messwerts | Ein älterer gilt als ausgefallen. Ohne Angabe gilt eine Entität als aktuell, solange sie verfügbar ist.
  valid_if: |
    Valid only while | Points of this device that must be on, one on each line; with “not” in front, off.
    Platí, jen dokud | Body tohoto zařízení, které musí být zapnuté, každý na svém řádku; s „not“ na začátku vypnuté.
    Nur gültig, solange | Datenpunkte dieses Geräts, die ein sein müssen, einer je Zeile; mit „not“ davor aus.

site_file:
  file: [Site file, Soubor soustavy, Anlagendatei]
  text: [Or paste its text, Nebo vložte jeho text, Oder ihren Text einfügen]

own_modbus:
  flow_setpoint: [Holding register of the flow setpoint, Holding registr požadované teploty přívodu, Holding-Register des Vorlaufsollwerts]
  heat_enable: [Coil that switches the heating on, Cívka zapínající topení, Coil der Heizfreigabe]
  flow: [Register of the flow temperature, Registr teploty přívodu, Register der Vorlauftemperatur]
  outdoor: [Register of the outdoor temperature, Registr venkovní teploty, Register der Außentemperatur]
  tank: [Register of the tank temperature, Registr teploty zásobníku, Register der Speichertemperatur]
  dhw_valve: [Coil of the hot-water valve or pump, Cívka ventilu nebo čerpadla teplé vody, Coil des Warmwasserventils oder der Ladepumpe]
  table: [Temperatures are read from, Teploty se čtou z, Temperaturen stehen in]
own_mqtt:
  flow_setpoint: [Topic that takes the flow setpoint, Téma pro požadovanou teplotu přívodu, Topic für den Vorlaufsollwert]
  heat_enable: [Topic that switches the heating on, Téma zapínající topení, Topic für die Heizfreigabe]
  flow: [Topic of the flow temperature, Téma teploty přívodu, Topic der Vorlauftemperatur]
  outdoor: [Topic of the outdoor temperature, Téma venkovní teploty, Topic der Außentemperatur]
  tank: [Topic of the tank temperature, Téma teploty zásobníku, Topic der Speichertemperatur]
  dhw_valve: [Topic of the hot-water valve or pump, Téma ventilu nebo čerpadla teplé vody, Topic des Warmwasserventils oder der Ladepumpe]
own_entities:
  flow_setpoint: |
    Flow setpoint | The entity that sets how hot the boiler makes the heating water. Not a room thermostat.
    Požadovaná teplota přívodu | Entita, která určuje, jak teplou topnou vodu kotel připraví. Ne pokojový termostat.
    Vorlaufsollwert | Die Entität, die bestimmt, wie heiß der Kessel das Heizwasser macht. Kein Raumthermostat.
  flow: |
    Flow temperature | The temperature of the water that leaves the boiler. Optional, but needed to follow the curve with only a switch.
    Teplota přívodu | Teplota vody na výstupu z kotle. Nepovinná, ale nutná, má-li se křivka držet jen spínačem.
    Vorlauftemperatur | Die Temperatur des Wassers, das den Kessel verlässt. Optional, aber nötig, um der Kurve nur mit einem Schalter zu folgen.
first_heating:
  outdoor: |
    Outdoor temperature | A sensor in the shade is best; a weather forecast will do.
    Venkovní teplota | Nejlepší je čidlo ve stínu; postačí i předpověď počasí.
    Außentemperatur | Am besten ein Fühler im Schatten; eine Wettervorhersage genügt auch.
first_hot_water:
  charging: ["How is the water heated?", "Jak se voda ohřívá?", "Wie wird das Wasser erwärmt?"]
  sensor: [Tank temperature, Teplota zásobníku, Speichertemperatur]
  switch: |
    Valve or pump | Only if Flowset switches one.
    Ventil nebo čerpadlo | Jen pokud je Flowset spíná.
    Ventil oder Pumpe | Nur wenn Flowset eines davon schaltet.

modbus:
  host: |
    Address on the network | Of the device or its gateway. Leave it empty for a serial port.
    Adresa v síti | Adresa zařízení nebo jeho brány. Pro sériový port nechte prázdnou.
    Adresse im Netzwerk | Die des Geräts oder seines Gateways. Für eine serielle Schnittstelle leer lassen.
  port: [Port, Port, Port]
  unit: [Unit number, Číslo jednotky, Geräteadresse]
  framing: [Protocol on the network, Protokol v síti, Protokoll im Netzwerk]
  serial: [Serial port, Sériový port, Serielle Schnittstelle]
  baud: [Baud rate, Přenosová rychlost, Baudrate]
  parity: [Parity, Parita, Parität]
  stop_bits: [Stop bits, Stop bity, Stoppbits]
  timeout: [Wait for an answer, Čekání na odpověď, Wartezeit auf eine Antwort]
  pause: [Pause between requests, Pauza mezi dotazy, Pause zwischen Anfragen]
  max_block: [Most registers in one request, Nejvíce registrů v jednom dotazu, Höchstzahl der Register je Anfrage]
  max_gap: [Most unused registers within a request, Nejvíce nevyužitých registrů v dotazu, Höchstzahl ungenutzter Register je Anfrage]
  write_function: [Function code for writing (6 or 16), Kód funkce pro zápis (6 nebo 16), Funktionscode zum Schreiben (6 oder 16)]
  busy_codes: |
    Exception codes that mean “busy” | One on each line.
    Kódy výjimek s významem „zaneprázdněno“ | Každý údaj na svůj řádek.
    Ausnahmecodes für „beschäftigt“ | Ein Eintrag je Zeile.

site:
  building: |
    Building | A heavy building follows the weather more slowly.
    Budova | Těžká budova reaguje na počasí pomaleji.
    Gebäude | Ein schweres Gebäude folgt dem Wetter langsamer.
  time_zone: |
    Time zone | Such as Europe/Prague. Empty follows Home Assistant.
    Časové pásmo | Např. Europe/Prague. Prázdné se řídí Home Assistantem.
    Zeitzone | Etwa Europe/Berlin. Leer folgt Home Assistant.
  cycle: [Time between readings, Interval čtení, Zeit zwischen zwei Abfragen]
outdoor:
  sun: |
    Sunshine, measured or forecast
    Sluneční záření, měřené nebo předpovídané
    Sonneneinstrahlung, gemessen oder vorhergesagt
  forecast: |
    Weather forecast
    Předpověď počasí
    Wettervorhersage
  sensor: |
    Outdoor temperature | If you choose several, the first that has a reading counts.
    Venkovní teplota | Zvolíte-li jich více, platí první, která má hodnotu.
    Außentemperatur | Bei mehreren zählt die erste, die einen Messwert hat.
  fallback: [Assume this when nothing is known, Předpokládaná teplota bez měření, Annahme ohne jeden Messwert]
  hold: [Keep the last reading for, Poslední hodnotu držet po dobu, Letzten Messwert halten für]
  damping: |
    Damping | The time constant of the damped outdoor temperature, which tells summer from winter.
    Tlumení | Časová konstanta tlumené venkovní teploty, která odlišuje léto od zimy.
    Dämpfung | Die Zeitkonstante der gedämpften Außentemperatur, die Sommer und Winter unterscheidet.
protection:
  frost_outdoor: [Frost risk below an outdoor temperature of, Riziko mrazu pod venkovní teplotou, Frostgefahr unter einer Außentemperatur von]
  frost_room: [Keep the rooms above, Držet místnosti nad, Räume halten über]
  frost_flow: [Keep the heating water above, Držet topnou vodu nad, Heizwasser halten über]
  frost_tank: [Keep the tank above, Držet zásobník nad, Speicher halten über]
  exercise: [Run idle pumps and valves once a week, Jednou týdně protočit nečinná čerpadla a ventily, Ruhende Pumpen und Ventile wöchentlich bewegen]
cascade:
  changeover: |
    Change over below | In colder weather than this, the other sources come first.
    Přepnout pod | Při nižší venkovní teplotě mají přednost ostatní zdroje.
    Umschalten unter | Ist es draußen kälter, kommen die anderen Erzeuger zuerst.
  prefer: |
    Source to use first | Left empty, the cheaper heat comes first, or without prices a heat pump.
    Přednostní zdroj | Nevyplněno: přednost má levnější teplo, bez cen tepelné čerpadlo.
    Bevorzugter Erzeuger | Ohne Angabe kommt die billigere Wärme zuerst, ohne Preise eine Wärmepumpe.
  flow_sensor: [Common flow temperature, Společná teplota přívodu, Gemeinsame Vorlauftemperatur]
  add_after_kmin: |
    Add a boiler after | Degrees below the setpoint, times minutes.
    Připojit další kotel po | Stupně pod požadovanou teplotou krát minuty.
    Kessel zuschalten nach | Grad unter dem Sollwert mal Minuten.
  drop_after_kmin: |
    Drop a boiler after | Degrees above the setpoint, times minutes.
    Odpojit kotel po | Stupně nad požadovanou teplotou krát minuty.
    Kessel abschalten nach | Grad über dem Sollwert mal Minuten.
  delay: [Least time between stages, Nejkratší doba mezi stupni, Mindestzeit zwischen zwei Stufen]
  rotate_after: [Change the leading boiler after, Střídat vedoucí kotel po, Führungskessel wechseln nach]
buffer:
  overheat: |
    Overheated at
    Přehřátí při
    Überhitzt bei
  feeds_tank: |
    The hot-water tank is charged from it | The boilers then stay off while it is hot enough.
    Ohřívá se z ní zásobník teplé vody | Kotle pak stojí, dokud je dost teplá.
    Der Warmwasserspeicher wird daraus geladen | Die Kessel bleiben dann aus, solange er heiß genug ist.
  sensor: [Buffer temperature, Teplota akumulační nádrže, Puffertemperatur]
  lower_sensor: [Lower buffer temperature, Dolní teplota akumulační nádrže, Untere Puffertemperatur]
  differential: [Differential, Spínací diference, Schaltdifferenz]
  pump: [Charging pump, Nabíjecí čerpadlo, Ladepumpe]

boiler:
  flow_offset: |
    Offset to its own curve | For a unit that takes no flow setpoint.
    Posun jeho vlastní křivky | Pro jednotku, která nepřijímá požadovanou teplotu přívodu.
    Verschiebung seiner eigenen Heizkurve | Für ein Gerät, das keinen Vorlaufsollwert annimmt.
  own_setpoint: |
    The flow that its own curve asks for | With the offset included.
    Teplota přívodu podle jeho vlastní křivky | Včetně posunu.
    Vorlauf nach seiner eigenen Heizkurve | Einschließlich der Verschiebung.
  heat_power: |
    Heat output
    Tepelný výkon
    Wärmeleistung
  input_power: |
    Power taken
    Příkon
    Aufgenommene Leistung
  power_limit: |
    Power limited by the utility
    Výkon omezen distributorem
    Leistung vom Netzbetreiber begrenzt
  lock_out: |
    Locked out by the utility
    Blokováno distributorem (HDO)
    EVU-Sperre
  defrost: |
    Defrosting
    Odtávání
    Abtauen
  price: |
    Price of a kWh | Of the fuel or electricity that it buys.
    Cena za kWh | Nakupovaného paliva nebo elektřiny.
    Preis einer kWh | Des Brennstoffs oder Stroms, den er bezieht.
  kind: |
    Kind of heat source | A heat pump is driven low and steady, and its charges run to their end.
    Druh zdroje tepla | Tepelné čerpadlo se řídí nízko a plynule a jeho ohřev vody se nepřerušuje.
    Art des Wärmeerzeugers | Eine Wärmepumpe läuft niedrig und gleichmäßig, und ihre Ladungen laufen zu Ende.
  device: |
    Device | Its points serve this boiler by their names. Add the device first, or choose entities under Outputs.
    Zařízení | Jeho body slouží tomuto kotli podle svých názvů. Nejprve přidejte zařízení, nebo zvolte entity v části Výstupy.
    Gerät | Seine Datenpunkte dienen diesem Kessel nach ihren Namen. Füge erst das Gerät hinzu oder wähle Entitäten unter Ausgänge.
  serves: [Piped to, Napojen na, Angeschlossen an]
  power_kw: |
    Power | Lets the small boiler lead in mild weather. It counts once every boiler has it.
    Výkon | V mírném počasí pak vede menší kotel. Uplatní se, jakmile je zadán u všech kotlů.
    Leistung | Bei mildem Wetter führt dann der kleine Kessel. Sie zählt, sobald jeder Kessel eine hat.
  overheat: [Overheated at, Přehřátí při, Überhitzt bei]
  min_return: |
    Lowest return temperature | For a boiler that must not condense.
    Nejnižší teplota zpátečky | Pro kotel, který nesmí kondenzovat.
    Niedrigste Rücklauftemperatur | Für einen Kessel, der nicht kondensieren darf.
  min_pressure_bar: [Lowest water pressure, Nejnižší tlak vody, Niedrigster Wasserdruck]
  min_run: [Minimum run, Minimální doba chodu, Mindestlaufzeit]
  min_rest: [Minimum rest, Minimální přestávka, Mindestpause]
  differential: |
    Differential | For a boiler that is only switched on and off.
    Spínací diference | Pro kotel, který se jen zapíná a vypíná.
    Schaltdifferenz | Für einen Kessel, der nur ein- und ausgeschaltet wird.
  long_cycles: [Long cycles at low load, Dlouhé cykly při malé zátěži, Lange Takte bei geringer Last]
  off_setpoint: [Setpoint that means off, Požadovaná teplota znamenající vypnuto, Sollwert für Aus]
  own_pump: [The boiler has a pump of its own, Kotel má vlastní čerpadlo, Der Kessel hat eine eigene Pumpe]
  return: [Return temperature, Teplota zpátečky, Rücklauftemperatur]
  modulation: [Modulation, Modulace, Modulation]
  pressure: [Water pressure, Tlak vody, Wasserdruck]
  low_pressure: [Low pressure, Nízký tlak, Druck zu niedrig]
  fault: [Fault, Porucha, Störung]
  dhw_active: [Making hot water, Ohřívá teplou vodu, Warmwasserbereitung läuft]
  boiler_pump: [Boiler pump, Kotlové čerpadlo, Kesselpumpe]
  bypass_pump: [Bypass pump, Obtokové čerpadlo, Bypasspumpe]

circuit:
  actuator_time: |
    Time that the room valves take to open
    Doba otevírání ventilů v místnostech
    Öffnungszeit der Raumventile
  store_rise: |
    Warmer by at most, to store cheap heat
    Nejvýše o kolik tepleji, aby se uložilo levné teplo
    Höchstens so viel wärmer, um billige Wärme zu speichern
  curve_type: [Kind of curve, Druh křivky, Art der Heizkurve]
  max_flow: |
    Highest flow temperature | A floor usually takes no more than 45 °C (113 °F).
    Nejvyšší teplota přívodu | Podlaha obvykle snese nejvýše 45 °C.
    Höchste Vorlauftemperatur | Ein Fußboden verträgt meist höchstens 45 °C.
  summer_limit: |
    Summer limit | No heating while the last days were warmer than this.
    Letní mez | Netopí se, dokud byly poslední dny teplejší.
    Sommergrenze | Keine Heizung, solange die letzten Tage wärmer waren.
  boost_rise: [A boost raises the room target by, Přitopení zvýší cílovou teplotu o, Boost hebt den Raumsollwert um]
  flow_limit: [Shut the circuit above, Uzavřít okruh nad, Heizkreis sperren über]
  rooms: [Of several rooms take, Z více místností brát, Bei mehreren Räumen zählt]
  room_feedback: [Correct the flow by the room temperature, Opravovat přívod podle teploty v místnosti, Vorlauf nach der Raumtemperatur korrigieren]
  learning: [Learn the curve, Učit se křivku, Heizkurve lernen]
  optimum_start: [Start early enough to be warm on time, Začít topit s předstihem, Rechtzeitig vorheizen]
  window: [Window contacts, Okenní kontakty, Fensterkontakte]
  flow_sensor: [Flow temperature of the circuit, Teplota přívodu okruhu, Vorlauftemperatur des Heizkreises]
  demand: |
    Demand | A thermostat or contact. While it is off, the circuit does not heat.
    Požadavek na teplo | Termostat nebo kontakt. Dokud je vypnutý, okruh netopí.
    Wärmeanforderung | Ein Thermostat oder Kontakt. Solange er aus ist, heizt der Kreis nicht.
  flow_demand: [Flow temperature that another system asks for, Teplota přívodu žádaná jiným systémem, Von einem anderen System geforderte Vorlauftemperatur]
mixer:
  position: [Position from 0 to 100 %, Poloha 0 až 100 %, Stellung von 0 bis 100 %]
  open: [Relay that opens, Relé pro otevírání, Relais zum Öffnen]
  close: [Relay that closes, Relé pro zavírání, Relais zum Schließen]
  travel_time: [Travel time, Doba přestavení, Laufzeit]
  boiler_margin: [Keep the boiler hotter by, Držet kotel teplejší o, Kesselüberhöhung]
curve:
  shift: |
    Shift | Moves the whole curve up or down.
    Posun | Posune celou křivku nahoru nebo dolů.
    Verschiebung | Verschiebt die ganze Kurve nach oben oder unten.
  steepness: |
    Steepness | 1 leaves the curve as designed.
    Strmost | 1 ponechá křivku podle návrhu.
    Steilheit | 1 lässt die Kurve wie ausgelegt.
  design_room: [Room temperature of the design, Návrhová teplota místnosti, Raumtemperatur der Auslegung]
  exponent: |
    Exponent | 1.3 for radiators, 1.1 for a floor.
    Exponent | 1,3 pro radiátory, 1,1 pro podlahu.
    Exponent | 1,3 für Heizkörper, 1,1 für Fußboden.
  heat_loss: [Heat loss in the coldest weather, Tepelná ztráta v největším mrazu, Heizlast bei größter Kälte]
  rated_output: [Output of the radiators at the design temperatures, Výkon radiátorů při návrhových teplotách, Leistung der Heizkörper bei Auslegungstemperaturen]
  constant: [Equithermal constant, Ekvitermní konstanta, Äquithermkonstante]
  points: |
    Points | One on each line, outdoor and flow temperature, such as “-15: 60”.
    Body | Jeden na řádek, venkovní teplota a teplota přívodu, např. „-15: 60“.
    Punkte | Einer je Zeile, Außen- und Vorlauftemperatur, etwa „-15: 60“.
  coefficients: |
    Coefficients | a, b and c of a·outdoor² + b·outdoor + c, in °C, one on each line.
    Koeficienty | a, b a c ve výrazu a·venku² + b·venku + c, ve °C, každý na svém řádku.
    Koeffizienten | a, b und c von a·außen² + b·außen + c, in °C, einer je Zeile.
  slope: [Slope, Sklon, Neigung]
  level: [Level, Úroveň, Niveau]

hot_water:
  store_rise: |
    Warmer by at most, to store cheap heat
    Nejvýše o kolik tepleji, aby se uložilo levné teplo
    Höchstens so viel wärmer, um billige Wärme zu speichern
  priority_limit: |
    Longest that the heating waits | Left empty, 10 or 20 minutes for a boiler; a heat pump finishes its charge.
    Nejdelší čekání topení | Nevyplněno: u kotle 10 nebo 20 minut; tepelné čerpadlo ohřev dokončí.
    Längste Wartezeit der Heizung | Ohne Angabe 10 oder 20 Minuten bei einem Kessel; eine Wärmepumpe lädt zu Ende.
  sensor: [Tank temperature, Teplota zásobníku, Speichertemperatur]
  valve: [Diverter valve, Přepínací ventil, Umschaltventil]
  pump: [Charging pump, Nabíjecí čerpadlo, Ladepumpe]
  lower_sensor: |
    Lower tank temperature | A charge ends when this one is hot.
    Dolní teplota zásobníku | Nabíjení skončí, až se ohřeje toto čidlo.
    Untere Speichertemperatur | Die Ladung endet, wenn dieser Fühler warm ist.
  return_sensor: [Return temperature from the tank, Teplota zpátečky ze zásobníku, Rücklauftemperatur vom Speicher]
  end_spread: [End a charge when the return is cooler by less than, Ukončit nabíjení při ochlazení zpátečky menším než, Ladung beenden bei einer Spreizung unter]
  differential: [Charge when the tank has cooled by, Nabíjet při ochlazení zásobníku o, Laden nach einer Abkühlung um]
  charge_ahead: [Be hot when the comfort time begins, Ohřát do začátku komfortního času, Zu Beginn der Komfortzeit warm sein]
  charge_flow: [Fixed charging temperature, Pevná nabíjecí teplota, Feste Ladetemperatur]
  charge_boost: [Or charge above the target by, Nebo nabíjet nad cílovou teplotou o, Oder Ladeüberhöhung über dem Sollwert]
  timeout: [Give up a charge after, Vzdát nabíjení po, Ladung abbrechen nach]
  priority: [The heating during a charge, Topení během nabíjení, Die Heizung während der Ladung]
  valve_time: [Travel time of the valve, Doba přestavení ventilu, Laufzeit des Ventils]
  exchanger_pump: [Pump between an external exchanger and the tank, Čerpadlo mezi vnějším výměníkem a zásobníkem, Pumpe zwischen externem Wärmetauscher und Speicher]
  volume_l: [Tank volume, Objem zásobníku, Speicherinhalt]
  power_kw: [Charging power, Nabíjecí výkon, Ladeleistung]
  draws_kw: |
    Daily draws | One time and its power in kW on each line, such as “18:00-21:00: 60”.
    Denní odběry | Na každém řádku čas a výkon v kW, např. „18:00-21:00: 60“.
    Tägliche Zapfungen | Je Zeile eine Zeit und ihre Leistung in kW, etwa „18:00-21:00: 60“.
legionella:
  every: |
    Repeat every
    Opakovat každých
    Wiederholen alle
  enabled: [Disinfect once a week, Dezinfikovat jednou týdně, Einmal pro Woche desinfizieren]
  day: [Day, Den, Tag]
  at: [Time, Čas, Uhrzeit]
  target: [Temperature, Teplota, Temperatur]
  hold: [Hold it for, Držet po dobu, Haltezeit]
heater:
  switch: [Switch of the heater, Spínač topného tělesa, Schalter des Heizstabs]
  in_summer: [Use it in summer, Používat v létě, Im Sommer nutzen]
  on_fault: [Use it when the boiler has a fault, Použít při poruše kotle, Bei einer Kesselstörung nutzen]
  schedule: |
    Cheap-tariff times | Such as “daily: 22:00-06:00”. Empty means never.
    Časy nízkého tarifu | Např. „daily: 22:00-06:00“. Prázdné pole znamená nikdy.
    Niedertarifzeiten | Etwa „daily: 22:00-06:00“. Leer heißt nie.
solar:
  collector_sensor: [Collector temperature, Teplota kolektoru, Kollektortemperatur]
  pump: [Solar pump, Solární čerpadlo, Solarpumpe]
  tank_sensor: [Tank temperature at the solar coil, Teplota zásobníku u solárního výměníku, Speichertemperatur am Solartauscher]
  start_difference: [Start at a difference of, Zapnout při rozdílu, Einschalten bei einer Differenz von]
  stop_difference: [Stop at a difference of, Vypnout při rozdílu, Ausschalten bei einer Differenz von]
  max_tank: [Highest tank temperature, Nejvyšší teplota zásobníku, Höchste Speichertemperatur]
  max_collector: [Highest collector temperature, Nejvyšší teplota kolektoru, Höchste Kollektortemperatur]
  hold_back: [While the sun heats lower the target of the boiler by, Při solárním ohřevu snížit cíl kotle o, Bei Solarertrag den Sollwert des Kessels senken um]
circulation:
  pump: [Circulation pump, Cirkulační čerpadlo, Zirkulationspumpe]
  schedule: |
    Running times | Such as “daily: 06:00-08:00, 18:00-22:00”.
    Časy chodu | Např. „daily: 06:00-08:00, 18:00-22:00“.
    Laufzeiten | Etwa „daily: 06:00-08:00, 18:00-22:00“.

surplus:
  above_kw: |
    Power that is worth using
    Výkon, který stojí za využití
    Leistung, die sich zu nutzen lohnt
  power: |
    Or the power that goes to the grid
    Nebo výkon dodávaný do sítě
    Oder die ins Netz gespeiste Leistung
  switch: |
    On while there is power to spare
    Zapnuto při přebytku
    An bei Überschuss
away:
  delay: |
    Wait after the last one has left
    Čekat po odchodu posledního
    Wartezeit, nachdem alle gegangen sind
  presence: |
    Somebody is at home
    Někdo je doma
    Jemand ist zu Hause
device:
  write_if: |
    Write only while | One on each line.
    Zapisovat jen dokud | Každý údaj na svůj řádek.
    Nur schreiben solange | Ein Eintrag je Zeile.
  take_over: |
    Order of the points when taking over | One on each line.
    Pořadí bodů při převzetí řízení | Každý údaj na svůj řádek.
    Reihenfolge der Datenpunkte bei der Übernahme | Ein Eintrag je Zeile.
  turn_off: |
    Order of the points when switching off | One on each line.
    Pořadí bodů při vypnutí | Každý údaj na svůj řádek.
    Reihenfolge der Datenpunkte beim Ausschalten | Ein Eintrag je Zeile.
  hand_back: |
    When Flowset stops | On each line a point and a value, “restore” or “silence”, such as “mode: 3”.
    Když Flowset skončí | Na každém řádku bod a hodnota, „restore“ nebo „silence“, např. „mode: 3“.
    Wenn Flowset stoppt | Je Zeile ein Datenpunkt und ein Wert, „restore“ oder „silence“, etwa „mode: 3“.
point:
  name: |
    Name | Such as “Floor pump”. You choose it by this name in a boiler, a circuit or the hot water.
    Název | Např. „Čerpadlo podlahy“. Pod tímto názvem bod vyberete u kotle, okruhu nebo teplé vody.
    Name | Etwa „Pumpe Fußboden“. Unter diesem Namen wählst du ihn bei Kessel, Heizkreis oder Warmwasser.
  holding: [Holding register, Holding registr, Holding-Register]
  input: [Input register, Vstupní registr, Input-Register]
  coil: [Coil, Cívka, Coil]
  discrete: [Discrete input, Diskrétní vstup, Digitaleingang]
  type: [Data type, Datový typ, Datentyp]
  byte: [Byte of the register, Bajt registru, Byte des Registers]
  word_order: [Word order, Pořadí slov, Wortreihenfolge]
  bit: [Bit (from 0), Bit (od 0), Bit (ab 0)]
  index: [Place in a row of like points (from 1), Pořadí v řadě stejných bodů (od 1), Platz in einer Reihe gleicher Datenpunkte (ab 1)]
  count: [Number of points in the row, Počet bodů v řadě, Anzahl der Datenpunkte in der Reihe]
  stride: [Registers from one point to the next, Počet registrů mezi body, Register von einem Datenpunkt zum nächsten]
  topic: [Topic to read, Téma pro čtení, Topic zum Lesen]
  field: [Field in a message with separators (from 0), Pole ve zprávě s oddělovači (od 0), Feld in einer Nachricht mit Trennzeichen (ab 0)]
  unit_path: [Key of the unit, Klíč jednotky, Schlüssel der Einheit]
  time_path: [Key of the time stamp, Klíč časového razítka, Schlüssel des Zeitstempels]
  request_topic: [Topic that asks for the value, Téma pro vyžádání hodnoty, Topic zum Anfordern des Werts]
  request_payload: [Message that asks for the value, Zpráva pro vyžádání hodnoty, Nachricht zum Anfordern des Werts]
  command_topic: [Topic to write, Téma pro zápis, Topic zum Schreiben]
  payload: |
    Message to write | The word “value” in curly brackets stands for the value. Empty sends the value alone.
    Zapisovaná zpráva | Slovo „value“ ve složených závorkách zastupuje hodnotu. Prázdné pole pošle samotnou hodnotu.
    Zu schreibende Nachricht | Das Wort „value“ in geschweiften Klammern steht für den Wert. Leer sendet nur den Wert.
  entity: [Entity, Entita, Entität]
  attribute: |
    Attribute | Empty takes the state, or the temperature of a weather entity or thermostat.
    Atribut | Prázdné pole bere stav, u počasí a termostatu jejich teplotu.
    Attribut | Leer nimmt den Zustand, bei Wetter und Thermostat deren Temperatur.
  virtual: [A switch without an address, Spínač bez adresy, Ein Schalter ohne Adresse]
  access: [Access, Přístup, Zugriff]
  offset: [Offset after scaling, Posun po vynásobení, Versatz nach der Skalierung]
  line: |
    Straight line in place of a scale | Two lines of value and raw number, such as “20: 2” and “80: 10”.
    Přímka místo měřítka | Dva řádky s hodnotou a surovým číslem, např. „20: 2“ a „80: 10“.
    Gerade statt Skalierung | Zwei Zeilen mit Wert und Rohwert, etwa „20: 2“ und „80: 10“.
  unit: [Unit of the device, Jednotka zařízení, Einheit des Geräts]
  invalid: |
    Raw values that mean no reading | One on each line.
    Surové hodnoty znamenající chybějící měření | Každý údaj na svůj řádek.
    Rohwerte für „kein Messwert“ | Ein Eintrag je Zeile.
  zero: |
    Raw values that mean zero | One on each line.
    Surové hodnoty znamenající nulu | Každý údaj na svůj řádek.
    Rohwerte für null | Ein Eintrag je Zeile.
  on_values: |
    Raw values that mean on | One on each line.
    Surové hodnoty znamenající zapnuto | Každý údaj na svůj řádek.
    Rohwerte für Ein | Ein Eintrag je Zeile.
  off_values: |
    Raw values that mean off | One on each line.
    Surové hodnoty znamenající vypnuto | Každý údaj na svůj řádek.
    Rohwerte für Aus | Ein Eintrag je Zeile.
  invert: [Swap on and off, Prohodit zapnuto a vypnuto, Ein und Aus vertauschen]
  min: [Lowest value (°C for a temperature), Nejnižší hodnota (u teploty °C), Niedrigster Wert (bei Temperaturen °C)]
  max: [Highest value (°C for a temperature), Nejvyšší hodnota (u teploty °C), Höchster Wert (bei Temperaturen °C)]
  step: [Step, Krok, Schrittweite]
  write_on: [Raw value to write for on, Surová hodnota zapisovaná pro zapnuto, Zu schreibender Rohwert für Ein]
  write_off: [Raw value to write for off, Surová hodnota zapisovaná pro vypnuto, Zu schreibender Rohwert für Aus]
  enabled_by: [Point that enables this one, Bod povolující tento bod, Freigebender Datenpunkt]
  value: [Fixed value to write, Pevná zapisovaná hodnota, Fest zu schreibender Wert]
  value_from: [Point whose reading is written, Bod dodávající zapisovanou hodnotu, Datenpunkt mit dem zu schreibenden Wert]
  on_stop: [Value to write when Flowset stops, Hodnota zapsaná při ukončení Flowsetu, Wert beim Stoppen von Flowset]
  deadband: [Least change of a stored value, Nejmenší změna ukládané hodnoty, Kleinste Änderung eines gespeicherten Werts]
  min_interval: [Least time between writes of a stored value, Nejkratší doba mezi zápisy ukládané hodnoty, Mindestabstand beim Schreiben eines gespeicherten Werts]
  daily_budget: [Most writes of a stored value in a day, Nejvíce zápisů ukládané hodnoty za den, Höchstzahl täglicher Schreibvorgänge eines gespeicherten Werts]
  switch_interval: [Least time between on and off, Nejkratší doba mezi zapnutím a vypnutím, Mindestzeit zwischen Ein und Aus]
  read_back: |
    Read back | “on”, “off”, or the point that shows what the device has taken.
    Zpětné čtení | „on“, „off“, nebo bod, který ukazuje, co zařízení převzalo.
    Rücklesen | „on“, „off“ oder der Datenpunkt, der zeigt, was das Gerät übernommen hat.
  tolerance: [Tolerance of the read-back, Tolerance zpětného čtení, Toleranz beim Rücklesen]
  settle: [Wait before reading back, Čekání před zpětným čtením, Wartezeit vor dem Rücklesen]
