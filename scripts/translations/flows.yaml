# The screens: "title | description", in English, Czech and German. \n breaks a line.
steps:
  which: |
    Which one?
    Vyberte jednu část
    Welcher Teil?
  preview: |
    Does this look right? | {preview}
    Je to tak správně? | {preview}
    Stimmt das so? | {preview}
  tariff: |
    Prices | Where prices differ through the day, Flowset heats more in the cheap hours. Choose an entity, or type your tariff. With neither, it plans without prices.
    Ceny | Pokud se ceny během dne liší, Flowset topí více v levných hodinách. Zvolte entitu, nebo zadejte svůj tarif. Bez nich plánuje bez cen.
    Preise | Ändern sich die Preise im Lauf des Tages, heizt Flowset mehr in den günstigen Stunden. Wähle eine Entität oder gib deinen Tarif ein. Ohne beides plant es ohne Preise.
  room_menu: |
    Rooms | Flowset heats while any room wants heat, with water just warm enough for the neediest.
    Místnosti | Flowset topí, dokud některá místnost žádá teplo, a to vodou právě tak teplou, jak potřebuje ta nejnáročnější.
    Räume | Flowset heizt, solange ein Raum Wärme braucht, mit Wasser, das für den bedürftigsten gerade warm genug ist.
  valves: |
    Choose radiator valves and thermostats | Each becomes a room. One that you take off the list is removed.
    Vybrat hlavice a termostaty | Z každého vznikne místnost. Co ze seznamu odeberete, bude odstraněno.
    Heizkörper- und Raumthermostate wählen | Aus jedem wird ein Raum. Was du von der Liste nimmst, wird entfernt.
  add_room: |
    Add a room with a sensor and a relay | Flowset is then the room's thermostat, as for a loop of underfloor heating.
    Přidat místnost s čidlem a relé | Flowset je pak termostatem místnosti, například pro smyčku podlahového topení.
    Raum mit Fühler und Relais hinzufügen | Flowset ist dann der Thermostat des Raums, etwa für einen Kreis der Fußbodenheizung.
  config.user: |
    Your boiler or heat pump | Flowset sets the temperature of the heating water by the weather. How can it reach what heats your home?\n\n{notes}
    Váš kotel nebo tepelné čerpadlo | Flowset nastavuje teplotu topné vody podle počasí. Jak se dostane k tomu, co váš dům vytápí?\n\n{notes}
    Dein Kessel oder deine Wärmepumpe | Flowset stellt die Temperatur des Heizwassers nach dem Wetter ein. Wie erreicht es, was dein Haus heizt?\n\n{notes}
  modbus_link: |
    Connection | **{title}**\n\n{notes}
    Připojení | **{title}**\n\n{notes}
    Verbindung | **{title}**\n\n{notes}
  mqtt_link: |
    Connection | **{title}**\n\n{notes}
    Připojení | **{title}**\n\n{notes}
    Verbindung | **{title}**\n\n{notes}
  entities: |
    Its entities | Choose a flow setpoint, a switch for the heating, or both. If Home Assistant crashes, they keep their last values.
    Entity zdroje tepla | Zvolte požadovanou teplotu přívodu, spínač topení, nebo obojí. Když Home Assistant spadne, ponechají si poslední hodnoty.
    Die Entitäten des Erzeugers | Wähle einen Vorlaufsollwert, einen Schalter für die Heizung oder beides. Stürzt Home Assistant ab, behalten sie ihre letzten Werte.
  own_modbus: |
    A heat source on Modbus | Take the addresses from its manual, counted from 0. Flowset needs a flow setpoint, a coil for the heating, or both.
    Zdroj tepla na sběrnici Modbus | Adresy najdete v jeho návodu; počítají se od 0. Flowset potřebuje požadovanou teplotu přívodu, cívku topení, nebo obojí.
    Ein Wärmeerzeuger am Modbus | Die Adressen stehen in seinem Handbuch; gezählt wird ab 0. Flowset braucht einen Vorlaufsollwert, eine Coil für die Heizfreigabe oder beides.
  own_mqtt: |
    A heat source on MQTT | Temperatures are plain numbers in °C, and switches take ON and OFF. For other messages, change the device afterwards.
    Zdroj tepla přes MQTT | Teploty jsou prostá čísla ve °C a spínače přijímají ON a OFF. Pro jiné zprávy upravte později zařízení.
    Ein Wärmeerzeuger über MQTT | Temperaturen sind reine Zahlen in °C, Schalter nehmen ON und OFF. Für andere Nachrichten ändere danach das Gerät.
  heating: |
    Heating | The colder it is outside, the warmer the water. A rough answer is enough; you can change all of it later.
    Topení | Čím je venku chladněji, tím teplejší voda. Stačí odhad; vše můžete později změnit.
    Heizung | Je kälter es draußen ist, desto wärmer das Wasser. Eine grobe Antwort genügt; alles lässt sich später ändern.
  config.hot_water: |
    Hot water | Flowset can also look after the water for your taps.
    Teplá voda | Flowset se umí postarat i o vodu pro vaše kohoutky.
    Warmwasser | Flowset kann sich auch um das Wasser für deine Zapfstellen kümmern.
  config.check: |
    Does this look right? | {readings}\n\n{decision}\n\n{writes}\n\n{notes}
    Je to tak správně? | {readings}\n\n{decision}\n\n{writes}\n\n{notes}
    Stimmt das so? | {readings}\n\n{decision}\n\n{writes}\n\n{notes}
  site_file: |
    Import a site file | The file of a Flowset bridge, or one exported from Home Assistant. Stop the bridge first, so that only one of them drives the boiler.
    Import souboru soustavy | Soubor z mostu Flowset nebo export z Home Assistantu. Most nejprve zastavte, aby kotel řídil jen jeden z nich.
    Anlagendatei importieren | Die Datei einer Flowset-Bridge oder ein Export aus Home Assistant. Stoppe zuerst die Bridge, damit nur einer den Kessel steuert.
  reconfigure: |
    Replace the heating system from a site file | Parts that keep their ids keep their entities and what they have learned; the others are removed. To change a single part, use its own settings instead.
    Nahradit soustavu ze souboru | Části se stejným id si ponechají entity i to, co se naučily; ostatní se odstraní. Chcete-li změnit jen jednu část, použijte její vlastní nastavení.
    Anlage aus einer Datei ersetzen | Teile mit gleicher ID behalten ihre Entitäten und das Gelernte; die anderen werden entfernt. Für ein einzelnes Teil nutze dessen eigene Einstellungen.
  init: |
    The whole heating system | Each circuit, heat source and device, and the hot water, has settings of its own on the integration's page.
    Celá soustava | Každý okruh, zdroj tepla, zařízení i teplá voda mají vlastní nastavení na stránce integrace.
    Die ganze Anlage | Jeder Heizkreis, jeder Wärmeerzeuger, jedes Gerät und das Warmwasser haben eigene Einstellungen auf der Seite der Integration.
  outdoor: [Outdoor temperature and forecast, Venkovní teplota a předpověď, Außentemperatur und Vorhersage]
  prices: [Prices, Ceny, Preise]
  rooms: [Rooms, Místnosti, Räume]
  room: [Room, Místnost, Raum]
  edit_room: [Change a room, Upravit místnost, Raum ändern]
  remove_room: [Remove a room, Odebrat místnost, Raum entfernen]
  plant: [Building, Budova, Gebäude]
  protection: |
    Frost protection | These limits hold in every mode, also when the heating is off.
    Protimrazová ochrana | Tyto meze platí v každém režimu, i když je topení vypnuté.
    Frostschutz | Diese Grenzen gelten in jeder Betriebsart, auch bei ausgeschalteter Heizung.
  cascade: |
    Several heat sources | How they share the heating.
    Více zdrojů tepla | Jak si dělí topení.
    Mehrere Wärmeerzeuger | Wie sie sich die Heizung teilen.
  buffer: |
    Buffer tank | A tank between the boilers and the circuits. Without one, leave the sensors and the pump empty.
    Akumulační nádrž | Nádrž mezi kotli a okruhy. Pokud ji nemáte, nechte čidla a čerpadlo prázdné.
    Pufferspeicher | Ein Speicher zwischen Kesseln und Heizkreisen. Gibt es keinen, lass Fühler und Pumpe leer.
  surplus: |
    Solar surplus | A heat pump stores spare solar power as heat. To switch this off, leave both sources empty.
    Přebytky z fotovoltaiky | Tepelné čerpadlo ukládá přebytky do tepla. Chcete-li to vypnout, nechte oba zdroje prázdné.
    PV-Überschuss | Eine Wärmepumpe speichert übrigen Solarstrom als Wärme. Zum Ausschalten lass beide Quellen leer.
  away: |
    When nobody is at home | Once everybody has left, the rooms cool to the reduced temperature, and the thermostats show Away. To switch this off, choose nobody.
    Když nikdo není doma | Jakmile všichni odejdou, místnosti vychladnou na útlumovou teplotu a termostaty ukážou nepřítomnost. Chcete-li to vypnout, nevolte nikoho.
    Wenn niemand zu Hause ist | Sind alle gegangen, kühlen die Räume auf die Absenktemperatur ab, und die Thermostate zeigen Abwesend. Zum Ausschalten wähle niemanden.
  readings: |
    Live readings | {readings}\n\n{writes}
    Aktuální hodnoty | {readings}\n\n{writes}
    Aktuelle Messwerte | {readings}\n\n{writes}
  export: |
    Export a site file | Copy the text below into a file to run this heating system on the Flowset bridge. This does not move with it:\n\n{notes}
    Export souboru soustavy | Zkopírujte text níže do souboru a soustavu spustíte na mostu Flowset. Toto se nepřenese:\n\n{notes}
    Anlagendatei exportieren | Kopiere den Text unten in eine Datei, um diese Anlage mit der Flowset-Bridge zu betreiben. Das zieht nicht mit um:\n\n{notes}
  boiler: [Boiler, Kotel, Kessel]
  hot_water: |
    Hot water | Choose the valve or the pump that charges the tank. With neither, the heat source heats the water itself, to the temperature set here.
    Teplá voda | Zvolte ventil nebo čerpadlo, které nabíjí zásobník. Bez nich ohřívá vodu zdroj tepla sám, na zde nastavenou teplotu.
    Warmwasser | Wähle das Ventil oder die Pumpe, die den Speicher lädt. Ohne beides erwärmt der Erzeuger das Wasser selbst, auf die hier eingestellte Temperatur.
  circuit.user: |
    A new circuit | Radiators or a floor with a curve and a schedule of their own.
    Nový okruh | Radiátory nebo podlaha s vlastní křivkou a rozvrhem.
    Ein neuer Heizkreis | Heizkörper oder ein Fußboden mit eigener Kurve und eigenem Zeitplan.
  circuit: [Circuit, Okruh, Heizkreis]
  curve: |
    Heating curve | It gives the flow temperature for each outdoor temperature.
    Topná křivka | Určuje teplotu přívodu pro každou venkovní teplotu.
    Heizkurve | Sie gibt zu jeder Außentemperatur die Vorlauftemperatur an.
  device.user: |
    A new device | A gateway, a sensor or a relay on Modbus or MQTT. Its values can then be chosen in heat sources, circuits and the hot water. Entities can be chosen there without a device.\n\n{notes}
    Nové zařízení | Brána, čidlo nebo relé na sběrnici Modbus či přes MQTT. Jeho hodnoty pak vyberete u zdrojů tepla, okruhů a teplé vody. Entity tam lze vybrat i bez zařízení.\n\n{notes}
    Ein neues Gerät | Ein Gateway, ein Fühler oder ein Relais an Modbus oder MQTT. Seine Werte stehen dann bei Wärmeerzeugern, Heizkreisen und Warmwasser zur Wahl. Entitäten lassen sich dort auch ohne Gerät wählen.\n\n{notes}
  menu: |
    Device | Nothing changes until you save.
    Zařízení | Dokud neuložíte, nic se nezmění.
    Gerät | Bis zum Speichern ändert sich nichts.
  link: [Connection, Připojení, Verbindung]
  settings: [Name and order of writes, Název a pořadí zápisů, Name und Schreibreihenfolge]
  add_point: |
    Add a point | A point is one value that the device gives or takes.
    Přidat bod | Datový bod je jedna hodnota, kterou zařízení poskytuje nebo přijímá.
    Datenpunkt hinzufügen | Ein Datenpunkt ist ein Wert, den das Gerät liefert oder annimmt.
  edit_point: [Change a point, Upravit bod, Datenpunkt ändern]
  remove_point: [Remove a point, Odebrat bod, Datenpunkt entfernen]
  modbus_point: |
    A point on Modbus | **{point}**: fill in one of the four addresses, counted from 0.
    Bod na sběrnici Modbus | **{point}**: vyplňte jednu ze čtyř adres; počítají se od 0.
    Ein Datenpunkt am Modbus | **{point}**: Trage eine der vier Adressen ein, gezählt ab 0.
  mqtt_point: |
    A point on MQTT | **{point}**: give a topic to read, one to write, or both.
    Bod přes MQTT | **{point}**: zadejte téma pro čtení, pro zápis, nebo obě.
    Ein Datenpunkt über MQTT | **{point}**: Gib ein Topic zum Lesen, eines zum Schreiben oder beide an.
  entity_point: |
    An entity as a point | **{point}**
    Entita jako bod | **{point}**
    Eine Entität als Datenpunkt | **{point}**
  check: |
    Test and save | {readings}
    Vyzkoušet a uložit | {readings}
    Testen und speichern | {readings}
  opentherm_gw: |
    Your OpenTherm Gateway | Flowset will set the flow temperature through **{title}**, which must be in gateway mode.\n\nLeave your room thermostat attached: it takes over within two minutes when Flowset stops. Without one there is then no heat. This was not tried on hardware.
    Vaše brána OpenTherm | Flowset bude nastavovat teplotu přívodu přes **{title}**; brána musí být v režimu gateway.\n\nPokojový termostat nechte připojený: když Flowset skončí, do dvou minut převezme řízení. Bez něj se pak netopí. Na skutečném zařízení to nebylo vyzkoušeno.
    Dein OpenTherm Gateway | Flowset stellt die Vorlauftemperatur über **{title}** ein, das im Gateway-Modus sein muss.\n\nLass deinen Raumthermostat angeschlossen: Er übernimmt binnen zwei Minuten, wenn Flowset stoppt. Ohne ihn wird dann nicht geheizt. An einem Gerät wurde das nicht erprobt.
  notifications: |
    Messages about alarms | Flowset sends a message when something has been wrong for a minute, and another when it is over.
    Zprávy o alarmech | Flowset pošle zprávu, když je něco minutu v nepořádku, a další, když to skončí.
    Nachrichten bei Alarmen | Flowset sendet eine Nachricht, wenn seit einer Minute etwas nicht stimmt, und eine weitere, wenn es vorbei ist.
  thermostats: |
    The thermostats' dials
    Voliče termostatů
    Die Regler der Thermostate
  boiler.user: |
    A new boiler or heat pump
    Nový kotel nebo tepelné čerpadlo
    Ein neuer Kessel oder eine neue Wärmepumpe
  heat_pump: |
    Heat pump
    Tepelné čerpadlo
    Wärmepumpe

groups:
  on_top: |
    Fee and tax | For an entity that gives the bare market price.
    Poplatek a daň | Pro entitu, která udává holou tržní cenu.
    Aufschlag und Steuer | Für eine Entität, die den reinen Börsenpreis angibt.
  own_times: |
    Its own temperatures and times | For a room without a thermostat of its own. Left empty, they are the circuit's.
    Vlastní teploty a časy | Pro místnost bez vlastního termostatu. Nevyplněné se převezmou z okruhu.
    Eigene Temperaturen und Zeiten | Für einen Raum ohne eigenen Thermostat. Was leer bleibt, kommt vom Heizkreis.
  own_valve: |
    What its valve or thermostat reports
    Co hlásí její hlavice nebo termostat
    Was sein Ventil oder Thermostat meldet
  expert: [Expert settings, Odborná nastavení, Experteneinstellungen]
  serial: [Serial port or RTU over TCP, Sériový port nebo RTU přes TCP, Serielle Schnittstelle oder RTU über TCP]
  more: [Hot water and more, Teplá voda a další, Warmwasser und mehr]
  registers: [How the registers work, Jak registry fungují, Wie die Register arbeiten]
  times: [Room temperatures and times, Teploty v místnosti a časy, Raumtemperaturen und Zeiten]
  outdoor_topic: [Outdoor sensor on MQTT, Venkovní čidlo přes MQTT, Außenfühler über MQTT]
  outputs: |
    Outputs | One left empty is taken from the device.
    Výstupy | Nevyplněné se převezmou ze zařízení.
    Ausgänge | Was leer bleibt, kommt vom Gerät.
  inputs: |
    Readings | One left empty is taken from the device.
    Měření | Nevyplněná se převezmou ze zařízení.
    Messwerte | Was leer bleibt, kommt vom Gerät.
  wiring: [Pump and inputs, Čerpadlo a vstupy, Pumpe und Eingänge]
  tuning: |
    Self-tuning | These need a room sensor.
    Samočinné ladění | Vyžaduje čidlo v místnosti.
    Selbstoptimierung | Dafür ist ein Raumfühler nötig.
  mixer: |
    Mixing valve | Choose a position, or both relays. The circuit then needs its own flow temperature, under Pump and inputs.
    Směšovací ventil | Zvolte polohu, nebo obě relé. Okruh pak potřebuje vlastní teplotu přívodu v části Čerpadlo a vstupy.
    Mischer | Wähle eine Stellung oder beide Relais. Der Heizkreis braucht dann seine eigene Vorlauftemperatur, unter Pumpe und Eingänge.
  charging: [Charging, Nabíjení, Ladung]
  ahead: [Charging ahead, Nabíjení s předstihem, Vorausladen]
  legionella: |
    Legionella | Water this hot scalds. Fit a mixing valve before the taps.
    Legionella | Takto horká voda může opařit. Před kohoutky osaďte směšovací ventil.
    Legionellen | So heißes Wasser verbrüht. Baue vor den Zapfstellen ein Mischventil ein.
  heater: [Electric heater, Elektrické topné těleso, Heizstab]
  solar: [Solar collector, Solární kolektor, Solarkollektor]
  circulation: [Circulation, Cirkulace, Zirkulation]
  writing: [Writing, Zápis, Schreiben]
  details: |
    More about this device
    Další údaje o zařízení
    Mehr zu diesem Gerät
  heat_pump: |
    Readings of a heat pump | One left empty is taken from the device.
    Měření tepelného čerpadla | Nevyplněná se převezmou ze zařízení.
    Messwerte einer Wärmepumpe | Was leer bleibt, kommt vom Gerät.

errors:
  entity_or_typed: |
    Choose an entity or type the prices, not both.
    Buď zvolte entitu, nebo ceny zadejte, ne obojí.
    Wähle eine Entität oder gib die Preise ein, nicht beides.
  no_usual_price: |
    Also give the usual price, which holds at all other times.
    Zadejte také běžnou cenu, která platí ve všech ostatních časech.
    Gib auch den üblichen Preis an, der zu allen anderen Zeiten gilt.
  not_a_band: |
    Write each line as “mon-fri: 00:00-06:00 = 0.12”, not as “{problem}”.
    Každý řádek pište jako „mon-fri: 00:00-06:00 = 2,40“, ne jako „{problem}“.
    Schreibe jede Zeile wie „mon-fri: 00:00-06:00 = 0,12“, nicht wie „{problem}“.
  nothing_to_add_to: |
    A fee and tax are added only to an entity's price. Empty them, and type your prices with both included.
    Poplatek a daň se přičítají jen k ceně z entity. Vymažte je a ceny zadejte včetně nich.
    Aufschlag und Steuer kommen nur zum Preis einer Entität hinzu. Leere sie und gib deine Preise einschließlich beider ein.
  invalid: ["{problem}", "{problem}", "{problem}"]
  doubtful: |
    {problem} Change this, or send the form again to keep it.
    {problem} Upravte to, nebo formulář odešlete znovu a ponechte to tak.
    {problem} Ändere das, oder sende das Formular erneut, um es so zu lassen.
  host_or_serial: |
    Give either an address on the network or a serial port.
    Zadejte buď adresu v síti, nebo sériový port.
    Gib entweder eine Adresse im Netzwerk oder eine serielle Schnittstelle an.
  cannot_connect: |
    Nothing could be read. Check the address, the unit number and the wiring. Cause: {problem}
    Nepodařilo se nic přečíst. Zkontrolujte adresu, číslo jednotky a zapojení. Příčina: {problem}
    Es ließ sich nichts lesen. Prüfe Adresse, Geräteadresse und Verdrahtung. Ursache: {problem}
  no_broker: |
    Set up Home Assistant's MQTT integration first.
    Nejprve v Home Assistantu nastavte integraci MQTT.
    Richte zuerst die MQTT-Integration von Home Assistant ein.
  no_messages: |
    No message has arrived on {problem}. Check the topic, or go on as it is if the device reports seldom.
    Na téma {problem} nepřišla žádná zpráva. Zkontrolujte téma, nebo pokračujte beze změny, pokud se zařízení hlásí zřídka.
    Auf {problem} kam keine Nachricht an. Prüfe das Topic oder fahre unverändert fort, wenn das Gerät selten sendet.
  offline: |
    The gateway reports that it is offline or cannot reach the boiler. Check it, or go on as it is.
    Brána hlásí, že je offline nebo se nespojí s kotlem. Zkontrolujte ji, nebo pokračujte beze změny.
    Das Gateway meldet, dass es offline ist oder den Kessel nicht erreicht. Prüfe es oder fahre unverändert fort.
  wrong_device: |
    The device is not the one described, or not in the right mode, so Flowset would write nothing to it. See the notes above, or go on as it is.
    Zařízení neodpovídá popisu nebo není ve správném režimu, takže by do něj Flowset nic nezapsal. Projděte poznámky výše, nebo pokračujte beze změny.
    Das Gerät ist nicht das beschriebene oder nicht im richtigen Modus, Flowset würde also nichts schreiben. Beachte die Hinweise oben oder fahre unverändert fort.
  nothing_to_drive: |
    Flowset needs a flow setpoint, or a way to switch the heating on and off.
    Flowset potřebuje požadovanou teplotu přívodu nebo možnost topení zapínat a vypínat.
    Flowset braucht einen Vorlaufsollwert oder eine Möglichkeit, die Heizung ein- und auszuschalten.
  no_outdoor: |
    Choose an outdoor temperature. If the list has none, add a weather integration first.
    Zvolte venkovní teplotu. Pokud v seznamu žádná není, přidejte nejprve integraci počasí.
    Wähle eine Außentemperatur. Steht keine in der Liste, füge zuerst eine Wetter-Integration hinzu.
  boiler_cannot_charge: |
    Flowset cannot set this heat source's hot water. Leave it alone, or choose a valve or a pump.
    U tohoto zdroje Flowset teplou vodu nastavit neumí. Nechte ji být, nebo zvolte ventil či čerpadlo.
    Bei diesem Erzeuger kann Flowset das Warmwasser nicht einstellen. Lass es unberührt oder wähle ein Ventil oder eine Pumpe.
  tank_incomplete: |
    Choose both the tank temperature and the valve or pump.
    Zvolte teplotu zásobníku i ventil nebo čerpadlo.
    Wähle sowohl die Speichertemperatur als auch das Ventil oder die Pumpe.
  no_file: [Choose a file or paste its text., Vyberte soubor nebo vložte jeho text., Wähle eine Datei oder füge ihren Text ein.]
  point_exists: [The device already has a point of this name., Zařízení už bod s tímto názvem má., Das Gerät hat schon einen Datenpunkt dieses Namens.]
  point_in_use: |
    The heating system uses this point. Choose another in its place first.
    Soustava tento bod používá. Nejprve místo něj zvolte jiný.
    Die Anlage nutzt diesen Datenpunkt. Wähle zuerst einen anderen an seiner Stelle.
  not_modbus: [This device has no Modbus connection., Toto zařízení nemá připojení Modbus., Dieses Gerät hat keine Modbus-Verbindung.]
  reduced_above_comfort: |
    The reduced temperature is above the comfort temperature. Lower it, or raise the other.
    Útlumová teplota je vyšší než komfortní. Snižte ji, nebo zvyšte tu druhou.
    Die Absenktemperatur liegt über der Komforttemperatur. Verringere sie oder erhöhe die andere.

aborts:
  config.already_configured: [Another heating system already drives these outputs., Tyto výstupy už řídí jiná soustava., Eine andere Anlage steuert diese Ausgänge bereits.]
  config.reconfigure_successful: [The heating system has been replaced., Soustava byla nahrazena., Die Anlage wurde ersetzt.]
  hot_water.already_configured: [This heating system already has hot water., Tato soustava už teplou vodu má., Diese Anlage hat bereits Warmwasser.]
  options.unusable: [The heating system cannot run. See Repairs., Soustava nemůže běžet. Podívejte se do Oprav., Die Anlage kann nicht laufen. Siehe Reparaturen.]
  device.unusable: |
    This device cannot be opened. Mend its profile, or delete it and add it again under the same name.\n\n{problem}
    Toto zařízení nelze otevřít. Opravte jeho profil, nebo je smažte a přidejte znovu pod stejným názvem.\n\n{problem}
    Dieses Gerät lässt sich nicht öffnen. Korrigiere sein Profil oder lösche es und füge es unter demselben Namen neu hinzu.\n\n{problem}
  config.not_a_gateway: |
    This message comes from no gateway that Flowset knows.
    Tato zpráva není od brány, kterou Flowset zná.
    Diese Nachricht stammt von keinem Gateway, das Flowset kennt.
  config.already_in_progress: |
    This gateway is already being set up.
    Tato brána se už nastavuje.
    Dieses Gateway wird bereits eingerichtet.

back: [Back, Zpět, Zurück]
add_plant: [Add heating system, Přidat soustavu, Anlage hinzufügen]
created: |
  To see what Flowset does and why, finish here, reload the page, edit a dashboard and add the card **Flowset**.
  Chcete-li vidět, co Flowset dělá a proč, dokončete nastavení, načtěte stránku znovu, upravte ovládací panel a přidejte kartu **Flowset**.
  Um zu sehen, was Flowset tut und warum, schließe hier ab, lade die Seite neu, bearbeite ein Dashboard und füge die Karte **Flowset** hinzu.

# "kind | add | change"
subentries:
  circuit: |
    Circuit | Add circuit | Change circuit
    Okruh | Přidat okruh | Upravit okruh
    Heizkreis | Heizkreis hinzufügen | Heizkreis ändern
  hot_water: |
    Hot water | Add hot water | Change hot water
    Teplá voda | Přidat teplou vodu | Upravit teplou vodu
    Warmwasser | Warmwasser hinzufügen | Warmwasser ändern
  boiler: |
    Heat source | Add boiler or heat pump | Change heat source
    Zdroj tepla | Přidat kotel nebo tepelné čerpadlo | Upravit zdroj tepla
    Wärmeerzeuger | Kessel oder Wärmepumpe hinzufügen | Wärmeerzeuger ändern
  device: |
    Device | Add device | Change device
    Zařízení | Přidat zařízení | Upravit zařízení
    Gerät | Gerät hinzufügen | Gerät ändern
