# The screens: "title | description", in English, Czech and German. \n breaks a line.
steps:
  config.user: |
    Your boiler | Flowset sets the boiler's temperature by the weather. How can it reach the boiler?\n\n{notes}
    Váš kotel | Flowset nastavuje teplotu kotle podle počasí. Jak se ke kotli dostane?\n\n{notes}
    Dein Kessel | Flowset stellt die Kesseltemperatur nach dem Wetter ein. Wie erreicht es den Kessel?\n\n{notes}
  modbus_link: |
    Connection | **{title}**\n\n{notes}
    Připojení | **{title}**\n\n{notes}
    Verbindung | **{title}**\n\n{notes}
  mqtt_link: |
    Connection | **{title}**\n\n{notes}
    Připojení | **{title}**\n\n{notes}
    Verbindung | **{title}**\n\n{notes}
  entities: |
    The boiler's entities | Choose a flow setpoint, a switch for the heating, or both. Find out what the boiler does if Home Assistant stops: it may keep the last values.
    Entity kotle | Zvolte požadovanou teplotu přívodu, spínač topení, nebo obojí. Zjistěte si, co kotel udělá, když se Home Assistant zastaví: může si ponechat poslední hodnoty.
    Die Entitäten des Kessels | Wähle einen Vorlaufsollwert, einen Schalter für die Heizung oder beides. Prüfe, was der Kessel tut, wenn Home Assistant ausfällt: Er behält womöglich die letzten Werte.
  own_modbus: |
    A boiler on Modbus | Take the addresses from the boiler's manual, counted from 0. Flowset needs a flow setpoint, a coil for the heating, or both.
    Kotel na sběrnici Modbus | Adresy najdete v návodu kotle; počítají se od 0. Flowset potřebuje požadovanou teplotu přívodu, cívku topení, nebo obojí.
    Ein Kessel am Modbus | Die Adressen stehen im Handbuch des Kessels; gezählt wird ab 0. Flowset braucht einen Vorlaufsollwert, eine Coil für die Heizfreigabe oder beides.
  own_mqtt: |
    A boiler on MQTT | Temperatures are plain numbers in °C, and switches take ON and OFF. For other messages, change the device's points afterwards.
    Kotel přes MQTT | Teploty jsou prostá čísla ve °C a spínače přijímají ON a OFF. Pro jiné zprávy upravte později body zařízení.
    Ein Kessel über MQTT | Temperaturen sind reine Zahlen in °C, Schalter nehmen ON und OFF. Für andere Nachrichten ändere danach die Datenpunkte des Geräts.
  heating: |
    Heating | The colder it is outside, the warmer the water. A rough answer is enough; you can change all of it later.
    Topení | Čím je venku chladněji, tím teplejší voda. Stačí odhad; vše můžete později změnit.
    Heizung | Je kälter es draußen ist, desto wärmer das Wasser. Eine grobe Antwort genügt; alles lässt sich später ändern.
  config.hot_water: |
    Hot water | Flowset can keep a tank hot, and share the boiler between it and the heating.
    Teplá voda | Flowset umí udržovat zásobník teplý a dělit kotel mezi něj a topení.
    Warmwasser | Flowset kann einen Speicher warm halten und den Kessel zwischen ihm und der Heizung aufteilen.
  config.check: |
    Do these readings look right? | {readings}\n\n{decision}\n\n{notes}
    Odpovídají tyto hodnoty? | {readings}\n\n{decision}\n\n{notes}
    Stimmen diese Messwerte? | {readings}\n\n{decision}\n\n{notes}
  site_file: |
    Import a site file | The file of a Flowset bridge, or one exported from Home Assistant. Stop the bridge first, so that only one of them drives the boiler.
    Import souboru soustavy | Soubor z mostu Flowset nebo export z Home Assistantu. Most nejprve zastavte, aby kotel řídil jen jeden z nich.
    Anlagendatei importieren | Die Datei einer Flowset-Bridge oder ein Export aus Home Assistant. Stoppe zuerst die Bridge, damit nur einer den Kessel steuert.
  reconfigure: |
    Replace the plant from a site file | Parts that keep their ids keep their entities and what they have learned; the others are removed. To change a single part, use its own settings instead.
    Nahradit soustavu ze souboru | Části se stejným id si ponechají entity i to, co se naučily; ostatní se odstraní. Chcete-li změnit jen jednu část, použijte její vlastní nastavení.
    Anlage aus einer Datei ersetzen | Teile mit gleicher ID behalten ihre Entitäten und das Gelernte; die anderen werden entfernt. Für ein einzelnes Teil nutze dessen eigene Einstellungen.
  init: |
    The whole plant | Each circuit, boiler and device, and the hot water, has settings of its own on the integration's page.
    Celá soustava | Každý okruh, kotel, zařízení i teplá voda mají vlastní nastavení na stránce integrace.
    Die ganze Anlage | Jeder Heizkreis, jeder Kessel, jedes Gerät und das Warmwasser haben eigene Einstellungen auf der Seite der Integration.
  outdoor: [Outdoor temperature, Venkovní teplota, Außentemperatur]
  plant: [Building, Budova, Gebäude]
  protection: |
    Frost protection | These limits hold in every mode, also when the heating is off.
    Protimrazová ochrana | Tyto meze platí v každém režimu, i když je topení vypnuté.
    Frostschutz | Diese Grenzen gelten in jeder Betriebsart, auch bei ausgeschalteter Heizung.
  cascade: |
    Cascade | How several boilers share the heating.
    Kaskáda | Jak si více kotlů dělí topení.
    Kaskade | Wie sich mehrere Kessel die Heizung teilen.
  buffer: |
    Buffer tank | A tank between the boilers and the circuits. Without one, leave the sensors and the pump empty.
    Akumulační nádrž | Nádrž mezi kotli a okruhy. Pokud ji nemáte, nechte čidla a čerpadlo prázdné.
    Pufferspeicher | Ein Speicher zwischen Kesseln und Heizkreisen. Gibt es keinen, lass Fühler und Pumpe leer.
  surplus: |
    Solar surplus | A heat pump stores spare solar power as heat. To switch this off, leave both sources empty.
    Přebytky z fotovoltaiky | Tepelné čerpadlo ukládá přebytky do tepla. Chcete-li to vypnout, nechte oba zdroje prázdné.
    PV-Überschuss | Eine Wärmepumpe speichert übrigen Solarstrom als Wärme. Zum Ausschalten lass beide Quellen leer.
  away: |
    Away | The rooms are kept at the reduced temperature while nobody is at home.
    Nepřítomnost | Dokud nikdo není doma, udržuje se v místnostech útlumová teplota.
    Abwesenheit | Solange niemand zu Hause ist, gilt die Absenktemperatur.
  readings: |
    Live readings | {readings}
    Aktuální hodnoty | {readings}
    Aktuelle Messwerte | {readings}
  export: |
    Export a site file | Copy the text below into a file to run this plant on the Flowset bridge. This does not move with it:\n\n{notes}
    Export souboru soustavy | Zkopírujte text níže do souboru a soustavu spustíte na mostu Flowset. Toto se nepřenese:\n\n{notes}
    Anlagendatei exportieren | Kopiere den Text unten in eine Datei, um diese Anlage mit der Flowset-Bridge zu betreiben. Das zieht nicht mit um:\n\n{notes}
  boiler: [Boiler, Kotel, Kessel]
  hot_water: |
    Hot water | Choose the valve or the pump that charges the tank. With neither, the boiler heats the water itself, to the temperature set here.
    Teplá voda | Zvolte ventil nebo čerpadlo, které nabíjí zásobník. Bez nich ohřívá vodu kotel sám, na zde nastavenou teplotu.
    Warmwasser | Wähle das Ventil oder die Pumpe, die den Speicher lädt. Ohne beides erwärmt der Kessel das Wasser selbst, auf die hier eingestellte Temperatur.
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
    A new device | A boiler's gateway, a sensor or a relay. Its points can then be chosen in boilers, circuits and the hot water. Entities can be chosen there without a device.\n\n{notes}
    Nové zařízení | Brána kotle, čidlo nebo relé. Jeho body pak vyberete u kotlů, okruhů a teplé vody. Entity tam lze vybrat i bez zařízení.\n\n{notes}
    Ein neues Gerät | Das Gateway eines Kessels, ein Fühler oder ein Relais. Seine Datenpunkte stehen dann bei Kesseln, Heizkreisen und Warmwasser zur Wahl. Entitäten lassen sich dort auch ohne Gerät wählen.\n\n{notes}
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

groups:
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

errors:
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
    Flowset cannot set this boiler's hot water. Leave it to the boiler, or choose a valve or a pump.
    U tohoto kotle Flowset teplou vodu nastavit neumí. Nechte ji na kotli, nebo zvolte ventil či čerpadlo.
    Bei diesem Kessel kann Flowset das Warmwasser nicht einstellen. Überlasse es dem Kessel oder wähle ein Ventil oder eine Pumpe.
  tank_incomplete: |
    Choose both the tank temperature and the valve or pump.
    Zvolte teplotu zásobníku i ventil nebo čerpadlo.
    Wähle sowohl die Speichertemperatur als auch das Ventil oder die Pumpe.
  no_file: [Choose a file or paste its text., Vyberte soubor nebo vložte jeho text., Wähle eine Datei oder füge ihren Text ein.]
  point_exists: [The device already has a point of this name., Zařízení už bod s tímto názvem má., Das Gerät hat schon einen Datenpunkt dieses Namens.]
  point_in_use: |
    The plant uses this point. Choose another in its place first.
    Soustava tento bod používá. Nejprve místo něj zvolte jiný.
    Die Anlage nutzt diesen Datenpunkt. Wähle zuerst einen anderen an seiner Stelle.
  not_modbus: [This device has no Modbus connection., Toto zařízení nemá připojení Modbus., Dieses Gerät hat keine Modbus-Verbindung.]

aborts:
  config.already_configured: [Another plant already drives these outputs., Tyto výstupy už řídí jiná soustava., Eine andere Anlage steuert diese Ausgänge bereits.]
  config.reconfigure_successful: [The plant has been replaced., Soustava byla nahrazena., Die Anlage wurde ersetzt.]
  hot_water.already_configured: [This plant already has hot water., Tato soustava už teplou vodu má., Diese Anlage hat bereits Warmwasser.]
  options.unusable: [The plant cannot run. See Repairs., Soustava nemůže běžet. Podívejte se do Oprav., Die Anlage kann nicht laufen. Siehe Reparaturen.]
  device.unusable: |
    This device cannot be opened. Mend its profile, or delete it and add it again under the same name.\n\n{problem}
    Toto zařízení nelze otevřít. Opravte jeho profil, nebo je smažte a přidejte znovu pod stejným názvem.\n\n{problem}
    Dieses Gerät lässt sich nicht öffnen. Korrigiere sein Profil oder lösche es und füge es unter demselben Namen neu hinzu.\n\n{problem}

back: [Back, Zpět, Zurück]
add_plant: [Add plant, Přidat soustavu, Anlage hinzufügen]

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
    Boiler | Add boiler | Change boiler
    Kotel | Přidat kotel | Upravit kotel
    Kessel | Kessel hinzufügen | Kessel ändern
  device: |
    Device | Add device | Change device
    Zařízení | Přidat zařízení | Upravit zařízení
    Gerät | Gerät hinzufügen | Gerät ändern
