# Hot water as power by time of day. Try: flowset design storage guest-house.yaml --power-kw 20
version: 1
name: Guest house
draws_kw:
  "00:00-24:00": 1 # the circulation's loss; times that overlap add up
  "06:30-08:30": 32
  "11:00-14:00": 6
  "18:00-22:00": 14
