# Choices, actions, repairs, and the words for texts that are put together at run time.
selector:
  emitter:
    radiators: |
      Ordinary radiators (70 °C, 158 °F in hard frost)
      Běžné radiátory (70 °C v silném mrazu)
      Gewöhnliche Heizkörper (70 °C bei strengem Frost)
    large_radiators: |
      Large radiators, or a well-insulated house (55 °C, 131 °F in hard frost)
      Velké radiátory nebo dobře zateplený dům (55 °C v silném mrazu)
      Große Heizkörper oder ein gut gedämmtes Haus (55 °C bei strengem Frost)
    floor: |
      Underfloor heating (35 °C, 95 °F in hard frost)
      Podlahové topení (35 °C v silném mrazu)
      Fußbodenheizung (35 °C bei strengem Frost)
  charging:
    none: [Flowset leaves hot water alone, Flowset se o teplou vodu nestará, Flowset kümmert sich nicht um Warmwasser]
    combi: [A combi boiler heats it as it flows; Flowset sets its temperature, Kombinovaný kotel ji ohřívá průtokem; Flowset určuje teplotu, Eine Kombitherme erwärmt es im Durchlauf; Flowset bestimmt die Temperatur]
    boiler: [The heat source heats a tank; Flowset sets its temperature and times, Zdroj tepla ohřívá zásobník; Flowset určuje teplotu a časy, Der Erzeuger erwärmt einen Speicher; Flowset bestimmt Temperatur und Zeiten]
    valve: [Flowset turns a valve to the tank, Flowset přepíná ventil na zásobník, Flowset stellt ein Ventil auf den Speicher]
    pump: [Flowset runs a charging pump, Flowset spíná nabíjecí čerpadlo, Flowset schaltet eine Ladepumpe]
  dial:
    temporary: |
      Holds until the schedule's next change
      Platí do příští změny rozvrhu
      Gilt bis zum nächsten Wechsel des Zeitplans
    lasting: |
      Changes the comfort or the reduced temperature for good
      Trvale změní komfortní nebo útlumovou teplotu
      Ändert die Komfort- oder Absenktemperatur dauerhaft
  source:
    modbus: [Modbus, Modbus, Modbus]
    mqtt: [MQTT, MQTT, MQTT]
    entity: [An entity, Entitu, Eine Entität]
  registers:
    input: [Input registers, Vstupních registrů, Input-Registern]
    holding: [Holding registers, Holding registrů, Holding-Registern]
  framing:
    tcp: [Modbus TCP, Modbus TCP, Modbus TCP]
    rtu: [RTU over TCP, RTU přes TCP, RTU über TCP]
  parity:
    none: [None, Žádná, Keine]
    even: [Even, Sudá, Gerade]
    odd: [Odd, Lichá, Ungerade]
  building:
    light: [Light (timber frame), Lehká (dřevostavba), Leicht (Holzbau)]
    medium: [Medium (brick), Střední (cihla), Mittel (Ziegel)]
    heavy: [Heavy (thick stone or concrete), Těžká (silný kámen nebo beton), Schwer (dicker Stein oder Beton)]
  source_kind:
    boiler: [Boiler, Kotel, Kessel]
    heat_pump: [Heat pump, Tepelné čerpadlo, Wärmepumpe]
  serves:
    heating: [Heating only, Jen topení, Nur Heizung]
    both: [Heating and hot water, Topení i teplou vodu, Heizung und Warmwasser]
    hot_water: [Hot water only, Jen teplou vodu, Nur Warmwasser]
  mode:
    auto: [Schedule, Rozvrh, Zeitplan]
    comfort: [Comfort, Komfort, Komfort]
    reduced: [Reduced, Útlum, Abgesenkt]
    off: [Off, Vypnuto, Aus]
  rooms:
    mean: [The mean, Průměr, Der Mittelwert]
    coldest: [The coldest, Nejchladnější, Der kälteste]
  priority:
    absolute: [Stops, Stojí, Pausiert]
    shifting: [Gets what the tank leaves, Dostane zbylý výkon, Bekommt die übrige Leistung]
    parallel: [Goes on, Běží dál, Läuft weiter]
  day:
    mon: [Monday, Pondělí, Montag]
    tue: [Tuesday, Úterý, Dienstag]
    wed: [Wednesday, Středa, Mittwoch]
    thu: [Thursday, Čtvrtek, Donnerstag]
    fri: [Friday, Pátek, Freitag]
    sat: [Saturday, Sobota, Samstag]
    sun: [Sunday, Neděle, Sonntag]
  curve:
    radiator: [From design temperatures, Z návrhových teplot, Aus Auslegungstemperaturen]
    constant: [Equithermal constant, Ekvitermní konstanta, Äquithermkonstante]
    points: [Table of points, Tabulka bodů, Punktetabelle]
    polynomial: [Polynomial, Polynom, Polynom]
    viessmann: [Viessmann slope and level, Sklon a úroveň Viessmann, Viessmann-Neigung und -Niveau]
    vaillant: [Vaillant slope, Sklon Vaillant, Vaillant-Heizkurve]
  byte:
    low: [Low, Dolní, Niederwertig]
    high: [High, Horní, Höherwertig]
  word_order:
    high_first: [High word first, Nejprve horní slovo, Höherwertiges Wort zuerst]
    low_first: [Low word first, Nejprve dolní slovo, Niederwertiges Wort zuerst]
  access:
    read: [Read only, Jen čtení, Nur lesen]
    write: [Write only, Jen zápis, Nur schreiben]
    both: [Read and write, Čtení i zápis, Lesen und schreiben]
  point:
    outdoor: [Outdoor temperature, Venkovní teplota, Außentemperatur]
    tank: [Tank temperature, Teplota zásobníku, Speichertemperatur]
    temperature: [Temperature, Teplota, Temperatur]
    dhw_valve: [Hot-water valve, Ventil teplé vody, Warmwasserventil]
    dhw_charging: [Charging the tank, Nabíjí zásobník, Speicherladung läuft]
  word:
    follows_rooms: |
      Flowset heats while one of these rooms wants heat:
      Flowset topí, dokud některá z těchto místností žádá teplo:
      Flowset heizt, solange einer dieser Räume Wärme braucht:
    about_rooms: |
      A dash means that nothing was found or read; Flowset does without it. You can choose other entities under **Change a room**.
      Pomlčka znamená, že se nic nenašlo nebo nepřečetlo; Flowset se bez toho obejde. Jiné entity zvolíte v části **Upravit místnost**.
      Ein Strich heißt, dass nichts gefunden oder gelesen wurde; Flowset kommt ohne das aus. Andere Entitäten wählst du unter **Raum ändern**.
    known_until: |
      The coming hours are known until {time}.
      Výhled sahá do: {time}.
      Die kommenden Stunden sind bis {time} bekannt.
    nothing_ahead: |
      Nothing is known of the coming hours.
      O příštích hodinách není nic známo.
      Über die kommenden Stunden ist nichts bekannt.
    then_as_yesterday: |
      Until more is published, Flowset expects the prices of the day before.
      Než budou zveřejněny další, čeká Flowset ceny z předchozího dne.
      Bis weitere veröffentlicht sind, erwartet Flowset die Preise des Vortags.
    hourly_means: [The table shows each hour's mean., Tabulka ukazuje průměr každé hodiny., Die Tabelle zeigt das Mittel jeder Stunde.]
    only_present: |
      This entity tells only the present price, **{price}**. Flowset notes it through the day, and expects the same tomorrow. If its integration has an entity with a list of prices, that one is better.
      Tato entita udává jen současnou cenu, **{price}**. Flowset si ji během dne zapisuje a zítra čeká totéž. Má-li její integrace entitu se seznamem cen, je lepší zvolit tu.
      Diese Entität nennt nur den aktuellen Preis, **{price}**. Flowset merkt ihn sich über den Tag und erwartet morgen dasselbe. Hat ihre Integration eine Entität mit einer Preisliste, ist diese besser.
    no_series: |
      Flowset gets nothing from {entity} for the coming hours. {why}
      Flowset od entity {entity} nedostává nic pro příští hodiny. {why}
      Flowset bekommt von {entity} nichts für die kommenden Stunden. {why}
    not_a_price: |
      {entity} is in {unit}. Choose a price for a kWh or a MWh, or type one.
      {entity} je v jednotce {unit}. Zvolte cenu za kWh či MWh, nebo ji zadejte.
      {entity} ist in {unit}. Wähle einen Preis je kWh oder MWh oder gib einen ein.
    other_currency: |
      This entity's prices are in {theirs}, but Flowset shows costs in {ours}, and converts nothing. Change the currency under Building.
      Ceny této entity jsou v {theirs}, Flowset však ukazuje náklady v {ours} a nic nepřepočítává. Měnu změňte v části Budova.
      Die Preise dieser Entität sind in {theirs}, Flowset zeigt Kosten aber in {ours} und rechnet nicht um. Ändere die Währung unter Gebäude.
    from_a_device: |
      This comes from one of Flowset's devices, and is read once you have saved.
      Tento údaj pochází ze zařízení Flowsetu a načte se po uložení.
      Das kommt von einem Gerät in Flowset und wird nach dem Speichern gelesen.
    add_a_price: |
      To heat in the cheap hours, give your tariff afterwards, under the cog → Prices.
      Chcete-li topit v levných hodinách, zadejte pak svůj tarif pod ozubeným kolem → Ceny.
      Um in den günstigen Stunden zu heizen, gib danach deinen Tarif unter dem Zahnrad → Preise an.
    room: [Room, Místnost, Raum]
    now: [Now, Nyní, Jetzt]
    target: [Set to, Nastaveno, Soll]
    valve: [Valve, Ventil, Ventil]
    window: [Window contact, Okenní kontakt, Fensterkontakt]
    open: [Open, Otevřen, Offen]
    shut: [Shut, Zavřen, Zu]
    time: [Time, Čas, Zeit]
    sunshine: [Sunshine, Slunce, Sonne]
    decimal_mark: [., ",", ","]
    on: [On, Zapnuto, Ein]
    off: [Off, Vypnuto, Aus]
    heating: [Heating, Topení, Heizung]
    boiler: [Boiler, Kotel, Kessel]
    boiler_link: [Boiler connection, Připojení kotle, Kesselanbindung]
    radiators: [Radiators, Radiátory, Heizkörper]
    floor: [Floor, Podlaha, Fußboden]
    hot_water: [Hot water, Teplá voda, Warmwasser]
    outdoor_sensor: [Outdoor sensor, Venkovní čidlo, Außenfühler]
    entities: |
      One that Home Assistant already controls
      Zdroj, který už Home Assistant ovládá
      Einer, den Home Assistant schon steuert
    own_modbus: [Something else on Modbus, Něco jiného na sběrnici Modbus, Etwas anderes am Modbus]
    own_mqtt: [Something else on MQTT, Něco jiného přes MQTT, Etwas anderes über MQTT]
    own_entities: [Entities with settings of their own, Entity s vlastním nastavením, Entitäten mit eigenen Einstellungen]
    site_file: [Import a site file, Importovat soubor soustavy, Anlagendatei importieren]
    required: ["Fill in “{label}”.", "Vyplňte „{label}“.", "Fülle „{label}“ aus."]
    sensor: [Sensor, Čidlo, Fühler]
    yes: [Yes, Ano, Ja]
    no: [No, Ne, Nein]
    heat_pump: [Heat pump, Tepelné čerpadlo, Wärmepumpe]
    heat_pump_link: [Heat pump connection, Připojení tepelného čerpadla, Wärmepumpenanbindung]
    reading: [Reading, Hodnota, Messwert]
    nothing_to_read: [There is nothing to read., Není co číst., Es gibt nichts zu lesen.]
    would_heat: |
      Right now Flowset would ask for heating water of **{flow}**.
      Právě teď by Flowset žádal topnou vodu o teplotě **{flow}**.
      Gerade jetzt würde Flowset Heizwasser von **{flow}** anfordern.
    would_charge: |
      Right now Flowset would ask for **{flow}**, to heat the tank.
      Právě teď by Flowset žádal **{flow}** pro ohřev zásobníku.
      Gerade jetzt würde Flowset **{flow}** anfordern, um den Speicher zu laden.
    would_rest: |
      Right now Flowset would ask for no heat.
      Právě teď by Flowset žádné teplo nežádal.
      Gerade jetzt würde Flowset keine Wärme anfordern.
    on_silence: |
      If Flowset falls silent: {what}
      Když se Flowset odmlčí (anglicky): {what}
      Wenn Flowset ausfällt (auf Englisch): {what}
    not_fail_safe: |
      This device does not fail safe if Home Assistant or its link fails. {what}
      Při výpadku Home Assistantu nebo spojení toto zařízení nepřejde do bezpečného stavu. {what}
      Fällt Home Assistant oder die Verbindung aus, geht dieses Gerät nicht in einen sicheren Zustand. {what}
    wrong_mode: |
      {device} is in the wrong mode, or is another device. Flowset writes nothing to it until that is mended.
      {device} je v nesprávném režimu, nebo jde o jiné zařízení. Dokud to trvá, Flowset do něj nic nezapíše.
      {device} ist im falschen Modus oder ein anderes Gerät. Bis das behoben ist, schreibt Flowset nichts dorthin.
    experimental: [This profile is experimental., Tento profil je experimentální., Dieses Profil ist experimentell.]
    untried: |
      The profile was written from documents and was not tried on hardware.
      Profil vznikl podle dokumentace a nebyl vyzkoušen na skutečném zařízení.
      Das Profil entstand nach Unterlagen und wurde nicht an einem Gerät erprobt.
    own_profiles: |
      Your own profiles are not listed, because one has a mistake: {problem}
      Vaše vlastní profily nejsou v seznamu, protože jeden obsahuje chybu: {problem}
      Deine eigenen Profile fehlen in der Liste, weil eines einen Fehler hat: {problem}
    left_out_mqtt: |
      The file's broker is left out; Home Assistant's own MQTT connection takes its place.
      Broker ze souboru se vynechá; nahradí ho připojení MQTT Home Assistantu.
      Der Broker aus der Datei entfällt; die MQTT-Verbindung von Home Assistant tritt an seine Stelle.
    left_out_web: |
      The bridge's web page is left out; the Flowset card takes its place.
      Webová stránka mostu se vynechá; nahradí ji karta Flowset.
      Die Webseite der Bridge entfällt; die Flowset-Karte tritt an ihre Stelle.
    left_out_bms: |
      The Modbus server for a building management system is left out; only the bridge has one.
      Server Modbus pro systém řízení budovy se vynechá; má ho jen most.
      Der Modbus-Server für eine Gebäudeleittechnik entfällt; nur die Bridge hat einen.
    left_out_bacnet: |
      BACnet is left out; only the bridge has it.
      BACnet se vynechá; má ho jen most.
      BACnet entfällt; nur die Bridge hat es.
    needs_broker: |
      Some points are on MQTT. They work once Home Assistant's MQTT integration is set up.
      Některé body používají MQTT. Začnou fungovat po nastavení integrace MQTT.
      Einige Datenpunkte nutzen MQTT. Sie arbeiten, sobald die MQTT-Integration eingerichtet ist.
    needs_bms: |
      {point} comes from a building management system, and has no reading here. Choose an entity in its place.
      {point} pochází ze systému řízení budovy a zde nemá hodnotu. Zvolte místo něj entitu.
      {point} kommt von einer Gebäudeleittechnik und hat hier keinen Messwert. Wähle stattdessen eine Entität.
    stays_entity: |
      The entity {entity}: give its point a register or a topic instead.
      Entita {entity}: dejte jejímu bodu místo ní registr nebo téma.
      Die Entität {entity}: Gib ihrem Datenpunkt stattdessen ein Register oder ein Topic.
    stays_helper: |
      The link to the helper {helper}: its times are copied as they are now.
      Vazba na pomocníka {helper}: jeho časy se zkopírují v dnešní podobě.
      Die Verknüpfung mit dem Helfer {helper}: Seine Zeiten werden im jetzigen Stand kopiert.
    stays_profile: |
      Your own profile {file}: copy it into a folder named profiles beside the file.
      Váš vlastní profil {file}: zkopírujte ho do složky profiles vedle souboru.
      Dein eigenes Profil {file}: Kopiere es in einen Ordner namens profiles neben der Datei.
    stays_broker: |
      The broker's login and encryption: add them under mqtt, and check the host.
      Přihlášení k brokeru a šifrování: doplňte je v části mqtt a zkontrolujte adresu.
      Anmeldung und Verschlüsselung des Brokers: Ergänze sie unter mqtt und prüfe die Adresse.
    stays_learned: |
      Counters, a holiday, and what Flowset has learned. Adopt the learned curve first to take it along.
      Počitadla, dovolená a to, co se Flowset naučil. Chcete-li přenést naučenou křivku, nejprve ji převezměte.
      Zähler, ein Urlaub und das von Flowset Gelernte. Übernimm zuerst die gelernte Kurve, um sie mitzunehmen.
    offer: |
      {device}, which is already set up
      {device} (už je nastaveno)
      {device} (schon eingerichtet)
    writes: |
      Flowset sets these, and nothing else:
      Flowset nastavuje toto a nic jiného:
      Flowset stellt dies ein und sonst nichts:
    restored: |
      It is put back when Flowset lets go.
      Když Flowset řízení předá, vrátí původní hodnotu.
      Gibt Flowset die Steuerung ab, stellt es den alten Wert wieder her.
    not_restorable: |
      It has no value now, so Flowset may not be able to put it back.
      Teď nemá hodnotu, takže ji Flowset možná nedokáže vrátit.
      Ein Wert fehlt gerade, Flowset kann ihn also womöglich nicht wiederherstellen.
    handed_back: |
      It returns to the device's own control when Flowset lets go.
      Když Flowset řízení předá, vrátí se k vlastnímu řízení zařízení.
      Gibt Flowset die Steuerung ab, übernimmt wieder das Gerät selbst.
    switched_off: |
      It is switched off, not put back, when Flowset lets go.
      Když Flowset řízení předá, vypne se; původní stav se nevrací.
      Gibt Flowset die Steuerung ab, wird ausgeschaltet, nicht wiederhergestellt.
    left: |
      It is not put back when Flowset lets go.
      Když Flowset řízení předá, původní hodnota se nevrací.
      Gibt Flowset die Steuerung ab, wird der alte Wert nicht wiederhergestellt.
    about_points: |
      A point is one value that the device gives or takes. You can change the points later, in the device's settings.
      Bod (point) je jedna hodnota, kterou zařízení poskytuje nebo přijímá. Body lze později změnit v nastavení zařízení.
      Ein Datenpunkt (point) ist ein Wert, den das Gerät liefert oder annimmt. Ändern kannst du die Datenpunkte später in den Einstellungen des Geräts.
    out_of_reach: |
      The flow setpoint takes at most {most}, but this heating needs {needed} in the coldest weather.
      Požadovanou teplotu přívodu lze nastavit nejvýše na {most}, toto topení však v největším mrazu potřebuje {needed}.
      Der Vorlaufsollwert nimmt höchstens {most} an, diese Heizung braucht bei größter Kälte aber {needed}.
    presence_unknown: |
      Home Assistant cannot tell at present whether {entity} means home or away. While that lasts, the rooms stay warm.
      Home Assistant teď nepozná, zda {entity} znamená doma, nebo pryč. Dokud to trvá, zůstanou místnosti teplé.
      Home Assistant weiß derzeit nicht, ob {entity} zu Hause oder abwesend bedeutet. Solange das so ist, bleiben die Räume warm.
    alarm_cleared: |
      Over: {alarm}.
      Skončilo: {alarm}.
      Vorbei: {alarm}.
    alarm_acknowledged: |
      Acknowledged: {alarm}.
      Potvrzeno: {alarm}.
      Quittiert: {alarm}.

explanation: [Explanation, Vysvětlení, Erklärung]
fix_valves: [Follow each room, Řídit se každou místností, Jedem Raum folgen]
no_zone: [None, Žádná, Keiner]
no_alarm: [None, Žádné, Keine]

# The entities that are no entry of the catalogue.
entities:
  climate:
    room:
      state_attributes:
        preset_mode:
          state:
            none: [Schedule, Rozvrh, Zeitplan]
            temporary: [Set by hand, Nastaveno ručně, Von Hand gesetzt]
        holiday_until:
          name: [Holiday until, Dovolená do, Urlaub bis]
        temporary_until:
          name: [Set by hand until, Nastaveno ručně do, Von Hand gesetzt bis]
    circuit:
      state_attributes:
        preset_mode:
          state:
            none: [Schedule, Rozvrh, Zeitplan]
            holiday: [Holiday, Dovolená, Urlaub]
            temporary: [Set by hand, Nastaveno ručně, Von Hand gesetzt]
        holiday_until:
          name: [Holiday until, Dovolená do, Urlaub bis]
        temporary_until:
          name: [Set by hand until, Nastaveno ručně do, Von Hand gesetzt bis]
  event:
    alarm_event:
      name: [Alarm report, Hlášení alarmu, Alarmmeldung]
      state_attributes:
        event_type:
          state:
            raised: [Raised, Vznikl, Ausgelöst]
            acknowledged: [Acknowledged, Potvrzen, Quittiert]
            cleared: [Over, Skončil, Vorbei]
        code:
          name: [Code, Kód, Code]
        severity:
          name: [Severity, Závažnost, Schweregrad]
        subject:
          name: [Concerns, Týká se, Betrifft]
        title:
          name: [Alarm, Alarm, Alarm]
        message:
          name: [Message, Zpráva, Nachricht]

services:
  charge_now:
    text: |
      Charge now | Heats the tank to its target once, whatever the schedule says.
      Nabít teď | Jednorázově ohřeje zásobník na cílovou teplotu bez ohledu na rozvrh.
      Jetzt laden | Erwärmt den Speicher einmal auf seinen Sollwert, unabhängig vom Zeitplan.
  boost:
    text: |
      Boost | Heats a circuit above its comfort temperature for a time.
      Přitopit | Po určitou dobu topí okruh nad komfortní teplotu.
      Boost | Heizt einen Heizkreis eine Zeit lang über seine Komforttemperatur.
    duration: |
      Duration | Up to 24 hours; one hour if left out. Zero ends a boost.
      Doba | Nejvýše 24 hodin; bez zadání jedna hodina. Nula přitopení ukončí.
      Dauer | Bis zu 24 Stunden; ohne Angabe eine Stunde. Null beendet einen Boost.
  holiday:
    text: |
      Holiday | Keeps the reduced temperature, with no hot water, until you are back.
      Dovolená | Do vašeho návratu drží útlumovou teplotu bez teplé vody.
      Urlaub | Hält bis zu deiner Rückkehr die Absenktemperatur, ohne Warmwasser.
    config_entry_id: |
      Heating system | The heating system to put on holiday.
      Soustava | Soustava, pro kterou dovolená platí.
      Anlage | Die Anlage, für die der Urlaub gilt.
    until: |
      Until | When you are back. Leave it out to end a holiday.
      Do | Kdy se vrátíte. Bez zadání se dovolená ukončí.
      Bis | Wann du zurück bist. Ohne Angabe endet der Urlaub.
  hand:
    text: |
      Put an output in hand | Holds a pump, a valve or a setpoint at a value for a time, to test the wiring. The safeguards still apply.
      Ovládat výstup ručně | Na určitou dobu podrží čerpadlo, ventil nebo požadovanou hodnotu, aby šlo vyzkoušet zapojení. Ochrany platí dál.
      Ausgang in Handbetrieb nehmen | Hält eine Pumpe, ein Ventil oder einen Sollwert eine Zeit lang auf einem Wert, um die Verdrahtung zu prüfen. Die Schutzfunktionen gelten weiter.
    device_id: |
      Device | The heat source, circuit, room or hot water that has the output.
      Zařízení | Zdroj tepla, okruh, místnost nebo teplá voda, kterým výstup patří.
      Gerät | Der Wärmeerzeuger, der Heizkreis, der Raum oder das Warmwasser mit diesem Ausgang.
    output: |
      Output | Which of its outputs to hold.
      Výstup | Který z jeho výstupů podržet.
      Ausgang | Welcher seiner Ausgänge gehalten wird.
    value: |
      Value | “on”, “off”, a temperature or a percentage. Leave it out to give the output back.
      Hodnota | „on“, „off“, teplota nebo procenta. Bez zadání se výstup vrátí řízení.
      Wert | „on“, „off“, eine Temperatur oder ein Prozentwert. Ohne Angabe geht der Ausgang an die Steuerung zurück.
    duration: |
      Duration | Up to 24 hours; five minutes if left out.
      Doba | Nejvýše 24 hodin; bez zadání pět minut.
      Dauer | Bis zu 24 Stunden; ohne Angabe fünf Minuten.

issues:
  valves: |
    {plant}: Flowset can follow each room | These thermostats serve only as thermometers, so a room that is off or airing makes Flowset heat the whole house. As rooms, each asks for the heat that it needs, and the heating rests when none does. Flowset still only reads them.\n\n{rooms}\n\nSubmit to make the change. If they do not control this heating's radiators or floor, close this and ignore the repair.
    {plant}: Flowset se může řídit každou místností | Tyto termostaty slouží jen jako teploměry, takže kvůli vypnuté či větrané místnosti Flowset topí v celém domě. Jako místnosti si každá řekne o teplo, které potřebuje, a když nežádá žádná, topení odpočívá. Flowset je bude dál jen číst.\n\n{rooms}\n\nOdesláním změnu provedete. Pokud neovládají radiátory ani podlahu tohoto topení, okno zavřete a opravu ignorujte.
    {plant}: Flowset kann jedem Raum folgen | Diese Thermostate dienen nur als Thermometer, sodass Flowset wegen eines abgeschalteten oder gelüfteten Raums das ganze Haus heizt. Als Räume fordert jeder die Wärme an, die er braucht, und die Heizung ruht, wenn es keiner tut. Flowset liest sie weiterhin nur.\n\n{rooms}\n\nSende ab, um das zu ändern. Regeln sie weder Heizkörper noch Fußboden dieser Heizung, schließe dies und ignoriere die Reparatur.
  unusable: |
    {plant} is not being controlled | A part or a profile that the heating system needs is missing or wrong. Flowset starts again as soon as this is mended on the integration's page:\n\n{problems}
    Soustava {plant} není řízena | Část nebo profil, který soustava potřebuje, chybí nebo je chybný. Flowset se znovu spustí, jakmile to na stránce integrace napravíte:\n\n{problems}
    {plant} wird nicht gesteuert | Ein Teil oder Profil, das die Anlage braucht, fehlt oder ist fehlerhaft. Flowset startet wieder, sobald das auf der Seite der Integration behoben ist:\n\n{problems}
  schedule_lost: |
    Schedule helper missing | Flowset cannot read {helper}. Its last times hold until the next restart; after that there is no schedule, which for heating and hot water means always comfort. Choose another helper, or type the times.
    Chybí pomocník Rozvrh | Flowset nemůže přečíst {helper}. Poslední časy platí do příštího restartu; poté žádný rozvrh není, což u topení a teplé vody znamená stálý komfort. Zvolte jiného pomocníka, nebo časy napište.
    Zeitplan-Helfer fehlt | Flowset kann {helper} nicht lesen. Die letzten Zeiten gelten bis zum nächsten Neustart; danach gibt es keinen Zeitplan, bei Heizung und Warmwasser also dauernd Komfort. Wähle einen anderen Helfer oder tippe die Zeiten ein.
  misfit: |
    {plant}: an entity cannot take what Flowset asks | {problem}
    {plant}: entita nepřijme, co Flowset žádá | {problem}
    {plant}: Eine Entität nimmt nicht an, was Flowset verlangt | {problem}
